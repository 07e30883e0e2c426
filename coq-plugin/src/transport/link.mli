(** A socket to an engine. No call waits past its deadline, which is a time of day, and each can
    be interrupted. It raises {!Late} at the deadline, and {!Gone} if the engine has hung up. *)

type t

exception Gone
exception Late

val of_socket : Unix.file_descr -> t

val socket : t -> Unix.file_descr

val pair : unit -> t * Unix.file_descr
(** Returns a link, and the socket at its other end for the engine. *)

val connect : deadline:float -> Unix.addr_info -> (t, Unix.error) result

val is_open : t -> bool
(** Returns whether the engine still listens. Call it only between requests. In a fork of this
    process it is false. *)

val await_input : deadline:float -> t list -> t option
(** Returns the first of these that has something to read or has ended, or nothing at the deadline. It
    looks once even if the deadline has passed. *)

val accept : t -> t option
(** Takes a connection that is waiting at a listening socket. *)

val write : t -> deadline:float -> string -> unit

val read : t -> deadline:float -> int -> string

val close : t -> unit
