(** Runs one tactic on one goal for [proxima prove] and [proxima bench], and tells them how it went. *)

val blank : Wire.Trial.t

val report : Wire.Trial.t -> unit
(** Prints a line on standard output. If [PROXIMA_RUNNER_WAITS] is set, Coq then waits for a byte on
    standard input, so that the runner can end stray forks and hit nothing of the next attempt. *)

val run :
  ?effort:int -> seconds:int -> string -> Evd.evar_map -> Evar.t -> Wire.Trial.t * Evd.evar_map option
(** Also returns the state in which the goal is solved, if it is. The tactic is text, so that a bad one
    costs only its attempt. *)
