(** Lists the definitions of each library, which Coq's environment holds in one heap.

    {!describe} answers the engine, and {!changes} serves [proxima extract]. The library that is
    being compiled includes its open sections and modules, and the parameters of its open
    functors. *)

type t

val take : unit -> t
(** Sorts the definitions in Coq's present state by library. *)

val describe : t -> string -> Wire.Described.t
(** Returns all of a library's definitions. *)

type snapshot
(** A snapshot is one library's definitions at one time. *)

val empty : snapshot

val changes : snapshot -> snapshot * Wire.Described.t
(** Returns what the file being compiled holds now, and how that differs from the snapshot. *)
