(** A Unix socket that only this user can reach, and that has a name only for a moment.

    A child engine opens more sessions through it. It cannot be handed a socket, as Java has no way
    to receive one. *)

val with_listener : (string -> Link.t -> 'a) -> 'a option
(** Calls the function with the socket's path and a link for {!Link.accept}, and then removes the
    socket. Returns nothing if no temporary folder can hold one. *)
