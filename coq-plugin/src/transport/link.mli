(** A socket to an engine. No call waits past a deadline, which is a time of day. *)

type t

exception Gone
exception Late

val pair : unit -> t * Unix.file_descr
(** The link, and the socket for the engine. *)

val connect : deadline:float -> Unix.addr_info -> (t, Unix.error) result

val is_open : t -> bool
(** Between conversations: whether the engine still listens. False in a fork of this process. *)

val write : t -> deadline:float -> string -> unit

val read : t -> deadline:float -> int -> string

val close : t -> unit
