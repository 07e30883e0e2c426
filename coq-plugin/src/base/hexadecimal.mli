(** Bytes as text. *)

val of_bytes : string -> string
(** Returns two lower-case digits for each byte. *)

val to_bytes : string -> string
