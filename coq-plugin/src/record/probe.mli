(** Probes are tactics that only watch. The recorder turns [t] into [enter; t; leave], which
    notes the goals before and after [t].

    The notes are kept in the evar map, so that Ltac's backtracking and the user's undo take
    them back. *)

type state = { sigma : Evd.evar_map; goals : Evar.t list }

type note = {
  words : Words.t;
  compound : bool;  (** its parts have notes too *)
  before : state;
  after : state;
}

val around : compound:bool -> Words.t -> Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Returns the same tactic, made to note the goals before and after it. *)

val closed_by : Words.t -> Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Returns the same tactic, made to note that these words will close the goals that it leaves. *)

val notes : Evd.evar_map -> note list
(** Returns the notes from the oldest. *)
