(** Builds and takes apart Ltac's syntax trees, so that the recorder can put probes around the
    steps of a sentence, also inside notations such as [by t] and [now t]. *)

val plain_argument : string -> ('a -> Pp.t) -> ('a, 'a, 'a) Genarg.genarg_type
(** Declares a kind of tactic argument that is plain data, in which nothing is resolved or
    substituted. *)

val argument : ('a, _, _) Genarg.genarg_type -> 'a -> Tacexpr.raw_tactic_arg

val primitive : string -> Tacenv.ml_tactic -> Tacexpr.ml_tactic_entry
(** Registers a tactic that has no syntax. *)

val inside_assert : Tacexpr.raw_tactic_expr -> Loc.t option
(** Coq gives [assert (H : P) by t] and its kin the place of [H] alone. For those this returns the
    place from [H] to the end of [t], or of [P]. The verb and some parentheses lie outside that. *)

type notation =
  | Closing of string  (** [by t] or [now t]: runs [t], then the named tactic on what is left *)
  | Sequence  (** SSReflect's [t; first u] and [t; last u] *)

val notation : Tacexpr.raw_tactic_expr -> notation option

val map_notation :
  (Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr) ->
  Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Maps the tactics inside a {!notation}. *)
