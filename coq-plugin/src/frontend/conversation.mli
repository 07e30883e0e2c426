(** One request to the engine, with the answers to all that the engine asks in return.

    The plugin sends [Start]. The engine then has tactics run, names looked up and scripts checked,
    until it sends [Finish]. An [Error] here is a message for the user. *)

type question = {
  seconds : int;
  effort : int option;
  options : Options.search;
  trace : bool;
  lemmas : Names.GlobRef.t list;
  cached : Words.t;
  ltac_variables : string list;
}

type outcome = {
  finish : Wire.Finish.t;
  proof : Evd.evar_map option;
  stale : string;  (** the error of the step of a cached script that fails, or empty *)
}

val search : on_fault:(string -> unit) -> question -> Evd.evar_map -> Evar.t -> (outcome, string) result
(** Returns how the search ended and, if it found a proof, the checked state that the script left.
    It is an [Error] only if the conversation broke off. [on_fault] is as for {!Engine.talk}, and is called even if an
    enclosing time limit then takes the place of the result. *)

val follow : question -> Wire.Following.t -> Evd.evar_map -> Evar.t -> (Wire.Followed.t, string) result
(** Has the follower mend a proof, of which this is the first goal. *)

val suggest : question -> Evd.evar_map -> Evar.t -> (string, string) result

val inspect : seconds:int -> Names.GlobRef.t -> (string, string) result

val allowed : question -> Names.GlobRef.t list
(** Returns what the user has named, after [using] or in the cached script. *)

val existing : string list -> Names.GlobRef.t list
(** Returns what those of these names stand for that exist here. *)
