(** Keeps the finished proofs of this file, and stores them in its [.vo]. Start reading this
    folder here.

    Coq has no hook at [Qed], and forgets there all that the proof's sentences did to its state.
    So the last state of a proof is held aside, and is learnt when its theorem appears in the
    environment. The learnt proofs are part of Coq's state, so an undo forgets them.

    [proxima learn] sets two variables. The recording then goes to the path [PROXIMA_EXPORT] and not
    into the [.vo], and those of the loaded libraries go to the folder [PROXIMA_EXPORT_LOADED]. *)

val activate : unit -> unit
(** Makes the library being compiled turn recording on wherever it is loaded. *)

val is_active : unit -> bool

val after_sentence : Declare.Proof.t -> unit

val proofs : unit -> string list
(** Returns this file's encoded [Wire.Proof]s, from the newest. *)

val recording_of : string -> string option
(** Returns the encoded [Wire.Recording] in a loaded library's [.vo]. *)
