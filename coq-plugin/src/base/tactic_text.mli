(** Reads tactics from text, as the engine and the commands send them. *)

val parse : string -> Tacexpr.raw_tactic_expr
(** Raises Coq's syntax error. *)

val resolve : Tacexpr.raw_tactic_expr -> unit
(** Raises if the tactic calls one that does not exist. Unknown hypotheses are let through. *)

val swallows_semicolon : string -> bool
(** Returns whether a [;] after this tactic would become part of it, as after [by auto]. *)
