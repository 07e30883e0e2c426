(** A socket to an engine. No call waits past its deadline, which is a time of day, and each can
    be interrupted. It raises {!Late} at the deadline, and {!Gone} if the engine has hung up. *)

type t

exception Gone
exception Late

val pair : unit -> t * Unix.file_descr
(** Returns a link, and the socket at its other end for the engine. *)

val connect : deadline:float -> Unix.addr_info -> (t, Unix.error) result

val is_open : t -> bool
(** Returns whether the engine still listens. Call it only between requests. In a fork of this
    process it is false. *)

val write : t -> deadline:float -> string -> unit

val read : t -> deadline:float -> int -> string

val close : t -> unit
