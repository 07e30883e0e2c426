(** The options that [Set Proxima ...] changes. *)

val timeout : unit -> int
(** Seconds, for a [synth] that gives no limit. *)

val record : unit -> bool

val solver : unit -> string

val engine : unit -> string

val model : unit -> string
(** An absolute path, or empty for the shipped model. *)

val device : unit -> string
