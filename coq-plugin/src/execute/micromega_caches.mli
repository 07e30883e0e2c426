(** [lia], [nia] and [nra] keep a cache in the working folder. What a search tries there is of no
    use later, and the folder is the user's. *)

val without : (unit -> 'a) -> 'a
