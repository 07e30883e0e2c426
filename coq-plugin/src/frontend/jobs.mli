(** Decides how many processes one [synth] runs tactics in. *)

type t = {
  count : int;
  is_chosen : bool;  (** The user has asked for this many, and so must hear if there are fewer. *)
}

val one : t

val of_synth : unit -> t
(** Returns [Proxima Jobs]. If that is unset, an editor gets a few jobs and a build gets one. *)

val of_trial : unit -> t
(** Returns the jobs for an attempt of [proxima prove] or [proxima bench]. Those commands share out
    the cores themselves, so what the file sets does not count. *)

val warn_of_fewer : t -> say:(string -> unit) -> string -> unit
(** Gives the cause and the cure, if the user chose these jobs and has not heard them before. *)
