(** Turns off the caches that [lia], [nia] and [nra] keep in the working folder. What a search
    tries is of no use later, and the folder is the user's. *)

val without : (unit -> 'a) -> 'a
