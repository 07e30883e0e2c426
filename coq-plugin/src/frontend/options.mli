(** The options that [Set Proxima ...] changes. *)

val timeout : unit -> int
(** Returns the seconds for a [synth] that gives no limit. *)

val record : unit -> bool

val full_trace : unit -> bool
(** Returns whether [debug synth] prints every step, in place of a summary and the first steps. *)

val solver : unit -> string

val engine : unit -> string

val model : unit -> string
(** Returns an absolute path, or the empty string for the shipped model. *)

val device : unit -> string

val ranker : unit -> string
(** The absolute path of a ranker from [proxima tune], or empty for the shipped one. *)

val search_log : unit -> string
(** The absolute path of a folder that gets a record of each search, or empty. *)

val jobs : unit -> int option
(** Returns at least 1, as [Set] refuses other numbers. {!Jobs} has the default. *)

val trial_jobs : unit -> int option
(** Returns what [--cores] has given [proxima prove] or [proxima bench]. *)
