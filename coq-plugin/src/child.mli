(** A child process with a socket for its input. Nothing that it prints reaches Coq's streams, and
    no call waits for it past a deadline, which is a time of day. *)

type t

exception Gone
exception Late

val start : string array -> t

val is_alive : t -> bool
(** False also in a fork of the process that started it. *)

val write : t -> deadline:float -> string -> unit

val read : t -> deadline:float -> int -> string

val stop : t -> patience:float -> string
(** Kills it unless it ends within these seconds, and returns the start of what it printed. *)
