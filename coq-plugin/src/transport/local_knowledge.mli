(** What a server must be told about this machine's files, since it cannot read them itself.
    Whatever cannot be read is empty. *)

val segments : string -> string
(** Returns the table at the end of a [.vo] file, which tells one build of a library from another. *)

val learnt : unit -> CString.Set.t
(** Returns the libraries that have a knowledge file. *)

val knowledge : library:string -> digest:string -> string
(** Returns a knowledge file without its index, which a server would not trust. *)
