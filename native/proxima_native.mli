(** What OCaml's own libraries cannot do. *)

val address : 'a -> int
(** Where a block lies until the collector moves it. *)

val launch : string array -> Unix.file_descr -> Unix.file_descr -> int
(** [launch command input output] starts a child that ignores Ctrl-C, inherits no other file and
    dies with this process, and returns its id. The command starts with a full path. A child that
    cannot run it exits with 127. *)

val run_inside : string -> string array -> Unix.file_descr -> bool
(** [run_inside libjvm options socket] has a new thread of this process serve the socket as the
    engine, and close it. The first call starts the JVM with these options. After [false], the
    socket may or may not be closed. *)

val skip_destructors : unit -> unit
(** Called while the process exits, keeps libtorch from being destroyed under a running thread. *)
