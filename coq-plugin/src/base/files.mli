(** Small helpers for the few files that the plugin touches. Whatever cannot be read is empty. *)

val read : string -> (in_channel -> string) -> string

val first_line : string -> string

val write : string -> string -> unit
(** Writes a file that a command has asked for. The command reads it only after Coq has ended. *)

val in_home : variable:string -> usual:string -> string -> string
(** Returns the path of a name in Proxima's part of one of the user's XDG folders. *)
