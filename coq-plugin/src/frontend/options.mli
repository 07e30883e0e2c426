(** The options that [Set Proxima ...] changes. *)

val seconds : unit -> int
(** Returns the time limit of a [synth] that gives none. *)

val effort : is_trial:bool -> int option
(** A trial has only what [--effort] has set. *)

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
