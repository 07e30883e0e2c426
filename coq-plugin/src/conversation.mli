(** One request to the engine, and the answers to what it asks in return. An error is a message for
    the user. *)

type question = {
  seconds : int;
  trace : bool;
  lemmas : Names.GlobRef.t list;
  cached_steps : string list;
}

val search : question -> Evd.evar_map -> Evar.t -> (Wire.Finish.t * Evd.evar_map, string) result
(** The message with the script that was found, and the checked state that the script left. *)

val suggest : question -> Evd.evar_map -> Evar.t -> (string, string) result

val inspect : seconds:int -> Names.GlobRef.t -> (string, string) result

val no_finish : Wire.Finish.t

val last_finish : Wire.Finish.t ref
(** How the newest search ended. *)
