(** Takes a file in one pass for [proxima repair]. Start reading this folder here.

    Coq stops at a file's first error, so this runs the sentences itself. A broken proof goes to the
    engine's follower, and the new text counts only if Coq then runs it to its end. A proof that is not
    mended is admitted, and a command that fails is left out, so that the rest can still run. *)

val run : string -> unit
(** Takes a [Plan] message in hexadecimal, and ends the process. *)
