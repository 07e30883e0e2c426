(** A child process. Nothing that it prints reaches Coq's streams. *)

type t

val start : string array -> Unix.file_descr -> t
(** Hands this socket over to it as its input. *)

val stop : t -> patience:float -> string
(** Kills it unless it ends within these seconds, and returns the start of what it printed. A fork
    of the process that started it kills nothing. *)
