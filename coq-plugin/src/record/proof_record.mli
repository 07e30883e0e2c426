(** Turns the notes on a finished proof into an encoded [Wire.Proof]. [proxima extract] sets
    [PROXIMA_PRINT_GOALS], under which each goal is also recorded as Coq prints it. *)

val encode : Names.Id.t -> Probe.note list -> string option
(** Makes one step for each goal that a tactic changed. Returns [None] if there is no step. *)
