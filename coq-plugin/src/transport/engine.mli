(** The connection to the engine. Start reading this folder here.

    The engine starts at the first {!talk}, and again after it has died. After an interrupt or a
    fault it is stopped, so a connection that is still open is always between two requests. *)

type t

val talk :
  name:string -> deadline:float -> on_fault:(string -> unit) -> (t -> ('a, string) result) ->
  ('a, string) result
(** Runs one request with the engine of this name. If the talk breaks off, the engine is stopped
    and the error says why. The engine may overrun the deadline by half a second. [on_fault] also
    gets the error, unless that is only that a running engine on this machine was late. *)

val is_remote : t -> bool

val send : t -> Wire.ToEngine.t -> unit

val receive : t -> Wire.ToCoq.t

val sync_proofs : t -> string list -> int * string list
(** Takes this file's proofs from the newest. Returns how many of those that the engine has are
    still there after any undo, and those that it must now be sent, from the oldest. *)
