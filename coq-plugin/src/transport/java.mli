(** Finds Java and the engine's jar. *)

val engine_command : unit -> (string array, string) result
(** An error names what is missing and the cure. *)

val engine_inside : unit -> (string * string array, string) result
(** The JVM's library and its options, for an engine in this process. *)

val too_old : unit -> string option
(** Asks Java for its version, to explain an engine that did not start. *)
