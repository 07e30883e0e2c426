(** The two things that OCaml's own libraries cannot do. *)

val address : 'a -> int
(** Where a block lies until the collector moves it. *)

val launch : string array -> Unix.file_descr -> Unix.file_descr -> int
(** [launch command input output] starts a child that ignores Ctrl-C, inherits no other file and
    dies with this process, and returns its id. The command starts with a full path. A child that
    cannot run it exits with 127. *)
