(** Tries a tactic for [proxima prove] and [proxima bench], and leaves Coq as it was. Each stage is
    a line on standard output. The tactic is text, so that a bad one costs only its attempt. *)

val at_admit : admit:int -> seconds:int -> string -> unit Proofview.tactic
(** Tries the tactic on each goal in focus. One that is coupled to others waits for {!on_open_goals},
    since later steps may still give values to its existential variables. *)

val on_open_goals : seconds:int -> string -> pstate:Declare.Proof.t option -> unit
(** Tries the tactic on every goal of the proof, in focus or not, and then describes the
    theorem. *)
