(** Takes back what tactics do outside the evar map.

    Tactics such as [abstract] and [rewrite] declare constants and schemes as they run. A script
    must work without those that other branches of a search left behind, and a trial must leave
    nothing behind at all. *)

type t

val save : unit -> t

val env : t -> Environ.env

val is_current : t -> bool

val restore : t -> unit

val undoing : (unit -> 'a) -> 'a
