(** Options whose values stay in the file that sets them.

    Coq stores a [Global Set] or an [Export Set] in the [.vo] file, and repeats it in each file that
    loads that. A library could then send its users' goals to a server, or make them run a model. *)

val declare : ?default:string -> ?is_local:(string option -> bool) -> string list -> unit -> string option
(** Declares the option with this name, and returns what reads it. A value that is not [is_local]
    reaches other files as usual. *)
