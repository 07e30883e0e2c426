(** Forks Coq, to run a function beside the parent and hear what it returns.

    A worker has Coq's whole state and none of its files, so nothing that it prints or flushes
    reaches the user. It runs no [at_exit] function, ignores Ctrl-C, and ends when its parent does. *)

type t

val start : t list ref -> keeping:Link.t option -> (unit -> string) -> (unit, string) result
(** Forks, and adds the worker to the list before an interrupt can come between. The function returns
    one encoded message, and may use no link but the one that it keeps. An error says why Coq cannot
    fork. *)

val await : deadline:float -> t list -> t option
(** Returns a worker that has returned or died, if one has by the deadline. *)

val result : t -> string option
(** Returns the message of a worker that {!await} has given, or nothing if it died. *)

val stop : t list -> unit
(** Kills and reaps those that have not been stopped yet. *)
