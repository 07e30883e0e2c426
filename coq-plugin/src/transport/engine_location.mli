(** Starts or reaches an engine where [Set Proxima Engine] says: in a child process, inside
    Coq's process, or on a server. All three give the same {!Link}. *)

type t

val start : deadline:float -> string -> (t * Link.t, string) result

val token : t -> string option
(** Only a server has one. *)

val is_remote : t -> bool

val stop : t -> unit
(** Kills a child. Any other engine ends its session when its link is closed. *)

val explain_loss : t -> greeted:bool -> string
(** Stops an engine whose link has ended, and tells the user why it may have. *)
