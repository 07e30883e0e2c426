(** What the engine has asked of a language model, for the reports of the commands. *)

val add : Wire.Usage.t -> unit

val during : (unit -> 'a) -> 'a * Wire.Usage.t list
(** Also returns all that was added while the function ran. *)
