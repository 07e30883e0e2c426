(** Finds the axioms and admitted lemmas that a proof brings in, and those among them that the user
    would rather do without.

    With [Classical] loaded, a proof by [classic] is doubtful until some proof of the file rests on
    [classic], directly or not. A proof by an admitted lemma always is. *)

open Names

val is_assumption : GlobRef.t -> bool
(** Returns whether this is an axiom, an admitted lemma, or a theorem that a signature hides. A
    functor's parameter is not: whoever applies the functor has to prove it. *)

val doubtful :
  allowed:GlobRef.t list -> avoided:GlobRef.t list -> GlobRef.t list -> GlobRef.t list
(** Returns those of a proof's globals that are admitted, that are axioms on which the file has not
    relied, or that rest on an [avoided] global or on a lemma that this file has admitted. The
    [allowed] ones, which the user named, never count. Call this only inside
    {!Time_limit.with_deadline}. *)
