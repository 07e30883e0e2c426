(** Puts what a [synth] has found into the source: in place of its stale cache, or of the whole call. *)

val during : inlines:bool -> string -> Sentences.t -> (unit -> 'a) -> 'a * Wire.Mended.t list
(** Runs this sentence of the text. There is an edit only if [synth] is written once and runs once. *)
