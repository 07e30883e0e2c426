(** What a server must be told of this machine's files. Whatever is unreadable is empty. *)

val write : string -> string -> unit
(** For a file that a command has asked for, and reads after Coq has ended. *)

val first_line : string -> string

val in_home : variable:string -> usual:string -> string -> string
(** The path of a name in Proxima's part of one of the user's XDG folders. *)

val segments : string -> string
(** The table at the end of a [.vo] file, by which a server knows it. *)

val learnt : unit -> CString.Set.t
(** The libraries that have a knowledge file. *)

val knowledge : library:string -> digest:string -> string
(** A knowledge file, less the index that a server would not trust. *)
