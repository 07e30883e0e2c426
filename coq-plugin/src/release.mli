(** The release that this plugin belongs to. *)

val version : string
