(** Where an engine runs, as [Set Proxima Engine] names it. *)

type t

val start : deadline:float -> string -> (t * Link.t, string) result

val token : t -> string

val is_remote : t -> bool

val stop : t -> unit
(** Any other engine than a child ends when its link is closed. *)

val explain_loss : t -> greeted:bool -> string
(** Stops an engine whose link has ended, and tells the user why it may have. *)
