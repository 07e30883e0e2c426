(** Finds Java and the engine's jar, and chooses the JVM's options. An error names what is
    missing and the cure. *)

val engine_command : unit -> (string array, string) result
(** Returns the command that starts the engine as a child. *)

val engine_inside : unit -> (string * string array, string) result
(** Returns the JVM's library and its options, for an engine inside this process. *)

val too_old : unit -> string option
(** Asks Java for its version, to explain an engine that did not start. *)
