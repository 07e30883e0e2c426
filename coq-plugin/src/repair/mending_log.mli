(** What has been found in one file, as lines of hexadecimal. [proxima repair] reads them, and so does
    the next Coq if this one is killed. *)

type t

val blank : Wire.Mended.t

val open_at : string -> t

val add : t -> Wire.Mended.t -> unit
(** Also prints the line, which shows that Coq is alive. *)

val earlier : t -> start:int -> Wire.Mended.t option
(** Returns the last entry for the text that starts here. *)

val renames : t -> Wire.Rename.t list

val is_final : Wire.Mended.t -> bool
(** An entry is not final if the engine or a language model has failed, so its proof is tried again. *)
