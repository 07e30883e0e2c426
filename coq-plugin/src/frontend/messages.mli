(** Tells the user of a proof. Under a language server the message can carry a quick fix, which puts
    the script in place of [synth]. *)

val lines : string -> Pp.t
(** Keeps the line breaks that the engine chose for a script or a report. *)

val during : calls:Loc.t list -> (unit -> 'a) -> 'a
(** Runs a sentence in which [synth] is written at these places. The fix is
    offered only if [synth] is written once and runs once, as one script serves one goal. *)

val note_call : unit -> unit

val success : Wire.Finish.t -> unit
