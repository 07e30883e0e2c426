(** Finds out whether the script that takes the place of a [synth] can be written as sentences
    under bullets, and which bullets it may use. *)

val on : Declare.Proof.t -> (unit -> 'a) -> 'a
(** Runs the function as if it were a sentence that is only [synth]. *)

val during : Words.t -> Declare.Proof.t -> (unit -> 'a) -> 'a
(** Runs a sentence, which has no selector, on this proof. *)

val free : unit -> string list
(** Returns the bullets that are not in use. There are none unless [synth] is the whole of the
    running sentence, and its goal is the only one in focus or on the shelf. *)
