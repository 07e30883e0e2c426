(** Reaches an engine that [proxima serve] hosts. An error names the cause and the cure. *)

type address

val address : string -> address option
(** Reads ["host:port"], or ["[::1]:port"]. *)

val token : unit -> (string, string) result

val connect : deadline:float -> address -> (Link.t, string) result
