(** Finds the constants whose statement yields every goal, such as an axiom of type [False] or
    [forall P, P], and the axioms and admitted lemmas that have a counterexample, such as
    [forall n, n = 0].

    Coq accepts a proof that uses one, but it is of no use to the user, so the search refuses
    it. *)

type t

val create : allowed:Names.GlobRef.t list -> t
(** The [allowed] constants are those that the user named, and never count. *)

val find : t -> Names.GlobRef.Set.t -> Names.GlobRef.t option
(** Returns a cheat among these globals. A section's [Let] counts if it is made of one. Call this
    only inside {!Time_limit.with_deadline}. *)
