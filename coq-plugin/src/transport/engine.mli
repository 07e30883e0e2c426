(** The connection to the engine, which starts at its first use and again after it has died. *)

type t

val talk : name:string -> deadline:float -> (t -> ('a, string) result) -> ('a, string) result
(** If the talk breaks off, the engine is stopped and the error says why. The engine may overrun
    the deadline by half a second. *)

val is_remote : t -> bool

val send : t -> Wire.ToEngine.t -> unit

val receive : t -> Wire.ToCoq.t

val sync_proofs : t -> string list -> int * string list
(** Given this file's proofs from the newest: how many of those that the engine has still stand,
    and, from the oldest, those that it must now be sent. *)
