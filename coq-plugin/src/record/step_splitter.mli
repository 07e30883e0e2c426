(** Splits a sentence into the steps that are learnt.

    [induction n; [auto | simpl; lia]] has four steps. Sentences are split at [;], [[ | ]],
    selectors, [by], [now], and SSReflect's [first] and [last]. Other tacticals stay whole. *)

val watched : Words.t -> Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Returns the same tactic with a {!Probe} around each step, and around the whole if it has
    several. Proxima's own tactics are no steps, but the script in [synth with cache] is split. *)

val synth_calls : Words.t -> Tacexpr.raw_tactic_expr -> Loc.t list
(** Returns the places where [synth], with its arguments, stands as a step. *)

val without_caches : Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Puts [fail] in place of the script of each [synth with cache]. Its words stay. *)

val ignored : loc:Loc.t -> Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Returns the syntax tree of [proxima ignore t]. *)

val is_synth : Words.t -> Tacexpr.raw_tactic_expr -> bool
(** Returns whether the tactic is one call of [synth], and nothing else. *)
