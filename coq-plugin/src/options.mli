(** The options that [Set Proxima ...] changes. *)

val timeout : unit -> int
(** Seconds, for a [synth] that gives no limit. *)

val record : unit -> bool

val solver : unit -> string
