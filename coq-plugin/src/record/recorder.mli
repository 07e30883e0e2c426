(** Keeps the finished proofs of this file, and stores them in its [.vo].

    Coq has no hook at [Qed], and forgets there all that the proof's sentences did to its state.
    So the last state of a proof is held aside, and is learnt when its theorem is found in the
    environment. The learnt proofs are part of Coq's state: undo forgets them. *)

val activate : unit -> unit
(** Makes the library being compiled turn recording on wherever it is loaded. *)

val is_active : unit -> bool

val after_sentence : Declare.Proof.t -> unit

val proofs : unit -> string list
(** This file's encoded [Wire.Proof]s, from the newest. *)

val recording_of : string -> string option
(** The encoded [Wire.Recording] in a loaded library's [.vo]. *)
