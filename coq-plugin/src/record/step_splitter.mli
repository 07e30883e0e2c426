(** Splits a sentence into steps at [;], [[ | ]], selectors, [by], [now], and SSReflect's [first]
    and [last]. Other tacticals stay whole. *)

val watched : Words.t -> Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** The same tactic with a {!Probe} around each step, and around the whole if it has several.
    Proxima's own tactics are no steps, but the script in [synth with cache] is split. *)

val texts : Words.t -> Tacexpr.raw_tactic_expr -> string list

val synth_calls : Words.t -> Tacexpr.raw_tactic_expr -> Loc.t list
(** Where [synth], with its arguments, stands as a step. *)

val ignored : loc:Loc.t -> Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** The syntax tree of [proxima ignore t]. *)
