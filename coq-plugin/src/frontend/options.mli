(** The options that [Set Proxima ...] changes. *)

val timeout : unit -> int
(** Returns the seconds for a [synth] that gives no limit. *)

val record : unit -> bool

val full_trace : unit -> bool
(** Returns whether [debug synth] prints every step, in place of a summary and the first steps. *)

val engine : unit -> string

type search = {
  solver : string;
  model : string;  (** An absolute path, or empty for the shipped model. *)
  ranker : string;  (** Likewise, for a ranker from [proxima tune]. *)
  search_log : string;  (** The absolute path of a folder that gets a record of each search, or empty. *)
  device : string;
}

val search : is_trial:bool -> search
(** In a trial, what the command has set as [Proxima Trial Solver] and so on comes first. *)

val jobs : unit -> int option
(** Returns at least 1, as [Set] refuses other numbers. {!Jobs} has the default. *)

val trial_jobs : unit -> int option
(** Returns what [--cores] has given [proxima prove] or [proxima bench]. *)
