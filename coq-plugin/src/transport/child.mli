(** Starts and stops a child process, which is the usual place for the engine. Nothing that it
    prints reaches Coq's streams. *)

type t

val start : string array -> Unix.file_descr -> t
(** Starts the command with this socket as its standard input, and closes the socket here. *)

val stop : t -> patience:float -> string
(** Kills it unless it ends within these seconds, and returns the start of what it printed. A fork
    of the process that started it kills nothing. *)
