(** A tactic as its author spelt it. Coq's printer cannot stand in: what it prints for some
    tactics does not parse. *)

type word = private {
  text : string;
  is_name : bool;  (** an identifier, perhaps qualified *)
  spaced : bool;  (** something lies between it and the word before *)
  start : int;
  stop : int;
}

type t = word list

val ahead : Compat.tokens -> t
(** The rest of the sentence, which stays in the stream. Empty if it is too long to learn from. *)

val within : Loc.t option -> t -> t

val single : string -> t

val to_string : t -> string
