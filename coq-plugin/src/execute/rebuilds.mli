(** Notices libraries that were compiled again while this Coq was running, as happens under an
    editor. What Coq has loaded of such a library may not be what its file now holds. *)

val number : Names.DirPath.t -> path:string -> int
(** Returns 0 if the loaded library's file is older than the plugin's start. Otherwise it returns a
    positive number, which changes when Coq loads the library again. *)
