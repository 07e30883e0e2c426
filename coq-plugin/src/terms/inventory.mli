(** Which definitions each library holds. That of the file being compiled includes its open
    sections and modules, and the parameters of its open functors. *)

type t

val take : unit -> t
(** Of Coq's state now. *)

val describe : t -> string -> Wire.Described.t
(** All of a library's definitions. *)

type snapshot
(** One library's definitions at one time. *)

val empty : snapshot

val changes : snapshot -> snapshot * Wire.Described.t
(** What the file being compiled holds now, and how that differs from what it held. *)
