(** Keeps a tactic as its author spelt it, by reading the tokens before the parser does.

    Coq's printer cannot stand in, because what it prints for some tactics does not parse. *)

type word = private {
  text : string;
  is_name : bool;  (** an identifier, perhaps qualified *)
  spaced : bool;  (** something lies between it and the word before *)
  start : int;
  stop : int;
}

type t = word list

val ahead : Compat.tokens -> t
(** Returns the rest of the sentence, and leaves it in the stream. A sentence that is too long to
    learn from gives no words. *)

val within : Loc.t option -> t -> t
(** Returns the words that lie at this place in the source. *)

val around_assert : Loc.t -> t -> t
(** Returns the whole tactic, given what {!Ltac_syntax.inside_assert} has found of it. *)

val names : t -> string list

val single : string -> t

val to_string : t -> string
