(** Writes definitions to the file that [PROXIMA_DESCRIBE] names, for the commands. Does nothing
    without that variable.

    The file tells which of its own definitions the library had at each proof and at its end. With
    [PROXIMA_DESCRIBE_LIBRARIES], a list of loaded libraries, it first gives all of theirs. *)

val note : proofs:int -> unit
(** Notes the definitions as they stand after this many proofs. *)

val save : proofs:int -> unit
