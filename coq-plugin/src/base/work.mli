(** Counts the work that Coq does by the memory that it allocates. Unlike time, that count is the
    same on a slow or crowded machine. Its unit is about a second of a recent processor. *)

type mark
(** A moment in this process's work. *)

val mark : unit -> mark

val since : mark -> float
(** Returns the work since the mark. Equal amounts give the very same number, whatever came before. *)

val watch : (unit -> unit) -> bool
(** Has the function called every fraction of a millisecond of work, at the same allocations in
    each run, until {!unwatch}. It may raise. Returns [false] if another library is sampling
    allocations, or if this OCaml cannot. *)

val unwatch : unit -> unit
