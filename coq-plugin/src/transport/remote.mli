(** Reaches an engine that [proxima serve] hosts. An error names the cause and the cure. *)

type address

val address : string -> address option
(** Reads ["host:port"], or ["[::1]:port"]. *)

val token : unit -> (string, string) result

val nonce : unit -> string option
(** Returns a challenge that has never been used, unless the system gives no random bytes. *)

val mac : token:string -> [ `Server | `Client ] -> client:string -> server:string -> string
(** Returns what one side sends to show that it knows the token, given the nonces of both: the
    HMAC-SHA-256, under the token, of [proxima SIDE CLIENT-NONCE SERVER-NONCE]. *)

val connect : deadline:float -> address -> (Link.t, string) result
