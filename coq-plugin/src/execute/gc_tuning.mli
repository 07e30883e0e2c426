(** Gives back the memory of Coq's minor heap while a long search runs.

    Coq sets that heap to 256 MB. A search's tactics are short and run as fast in 8 MB, which leaves
    the rest for the states of its goals. *)

val during : (unit -> 'a) -> 'a
(** Runs a search, and then restores the heap's size however the search ends. *)

val adjust : unit -> unit
(** Shrinks the heap if the search has become long. Outside {!during} it does nothing. *)
