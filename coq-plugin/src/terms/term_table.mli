(** Tables keyed by a term's place in memory, so that a walk pays once for a shared term.

    An entry is lost when the collector moves its term, which costs one more visit. *)

type 'a t

val create : unit -> 'a t
val find : 'a t -> Constr.t -> 'a option
val add : 'a t -> Constr.t -> 'a -> unit

val trim : 'a t -> unit
(** Forgets everything if the table has grown large, as it keeps its terms alive. *)
