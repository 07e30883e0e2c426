(** Parses and runs a text sentence by sentence, from any state of Coq, and survives its errors. *)

type t = {
  command : (Vernacexpr.vernac_control, Exninfo.iexn) result;
  words : Words.t;
  base : int;  (** The places in [command] and [words] count from here. *)
  start : int;
  stop : int;
}

type error = {
  at : int;
  message : string;
  missing : string;  (** the name that does not exist, if that is the cause *)
}

val is_in_proof : Vernacstate.t -> bool
(** Also makes this state Coq's present one. *)

val next : Vernacstate.t -> string -> int -> t option
(** Returns the first sentence after this offset. *)

val run : ?seconds:int -> Vernacstate.t -> t -> (Vernacstate.t, error) result

val kind : t -> Vernacextend.vernac_classification option

val first_word : t -> string

val end_of_proof : Vernacstate.t -> string -> t -> t option
(** Returns the sentence that ends the proof in which this one stands. That may be itself. *)
