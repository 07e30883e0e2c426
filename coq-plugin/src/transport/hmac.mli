(** HMAC (RFC 2104) over SHA-256 (FIPS 180-4).

    OCaml's own library has only MD5, and the plugin needs no package that Coq does not bring. *)

val sha256 : key:string -> string -> string
(** Returns the code in lower-case hexadecimal. *)
