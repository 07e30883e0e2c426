(** Keeps what tried tactics print, warn of and refer to out of the user's output and [.glob]. *)

val quietly : ((Feedback.level -> string -> unit) -> 'a) -> 'a
(** Runs the function with all output off. It is given a way to print all the same. *)
