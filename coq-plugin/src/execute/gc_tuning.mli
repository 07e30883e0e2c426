(** Keeps Coq's memory small and warm while a search runs.

    Coq's own settings suit a compiler: a minor heap of 256 MB, and a major heap that is mostly
    garbage. A search runs thousands of short tactics, and keeps only the states of their goals. *)

val during : (unit -> 'a) -> 'a
(** Runs a search, and then restores Coq's settings however the search ends. Outside it, the other
    functions do nothing. *)

val between_tactics : unit -> unit
(** Empties the minor heap before it outgrows the processor's cache, except in a search's first 32 MB.
    Once the search is long, it also shrinks that heap and has the major one collected sooner. *)

val is_full : states:int -> bool
(** Tells whether a search that holds this many states should drop them and start again. That is so
    once the major heap has grown by 256 MB, and from then on at a number of states that fits. *)
