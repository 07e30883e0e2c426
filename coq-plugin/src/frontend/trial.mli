(** The commands that [proxima prove] and [proxima bench] put into a copy of a file. They leave Coq as
    it was. *)

val at_admit : int -> unit Proofview.tactic
(** Notes that the goals in focus reach the [admit] of this number. *)

val on_open_goals : seconds:int -> string -> pstate:Declare.Proof.t option -> unit
(** Tries the tactic on those and on every goal that is left, and then describes the theorem. *)
