(** Keeps what tried tactics print, warn of and refer to out of the user's output and [.glob]. *)

val quietly : ((Feedback.level -> string -> unit) -> 'a) -> 'a
(** The function is given a way to speak all the same. *)
