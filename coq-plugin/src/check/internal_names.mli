(** Finds the lemmas that a library has not meant for its users, and may rename or drop at any time. *)

val is_internal : Names.GlobRef.t -> bool
(** Returns whether it can be named only through a module [Private_...], or by a name that Coq made up. *)
