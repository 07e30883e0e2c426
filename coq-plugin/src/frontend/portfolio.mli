(** Runs more searches for one goal in forks of Coq, and chooses among their proofs.

    The main search, in Coq's own process, is the one whose failure, refutation and trace the user
    sees. A worker can only add a proof, and that counts once this process has checked it. A proof with
    doubtful assumptions counts only if the main search fails, as that may yet find one without. *)

type t

val run : deadline:float -> trace:(string -> unit) -> (t -> 'a) -> 'a
(** Calls the function with a portfolio that has no workers yet. None is left when it ends. The
    [trace] is told how each worker ended. *)

val fork :
  t -> Engine.t -> count:int -> checker:Executor.t * Wire.Goal.t ->
  search:(Engine.t -> worker:int -> deadline:float -> Wire.Finish.t) -> (unit, string) result
(** Answers the engine's [Fork]. Each worker calls [search] with a connection of its own, and with
    its number from 1. The [checker] is for their scripts alone, and should outlast the deadline by
    {!checking_seconds}. An error gives the cause and the cure for fewer workers. *)

val checking_seconds : float

val winner : t -> int option
(** Returns the number of a worker whose proof ends the search, if there is one yet. *)

val conclude : t -> Wire.Finish.t -> Wire.Finish.t * Executor.t option
(** Takes the end of the main search. If that gave up, it waits for the workers until the deadline.
    Returns what to report, and the checker if the proof is a worker's. The counts are those of all
    the searches that have ended. *)
