(** Answers the engine's questions about what is loaded and in scope. None of them runs a tactic. *)

val libraries : Engine.t -> Wire.Library.t list
(** Lists the loaded libraries. A server gets no paths, but what it needs to recognise them. *)

val look_up : Term_graph.t -> Wire.LookUp.t -> Wire.Found.t

val parse : Wire.Parse.t -> Wire.Parsed.t

val fetch : Wire.Fetch.t -> string
(** Returns a loaded library's recording or knowledge file, or the empty string. *)

val labels : unit -> Wire.Labels.t
