(** Global names as the engine knows them, "Library.Path:Module.label", and what is in scope. *)

open Names

val name_of_global : GlobRef.t -> string
(** The same for every alias that a module makes, and inside or after a section. *)

val module_path : ModPath.t -> DirPath.t * string list
(** Returns the library, and the modules inside it from the outermost. *)

val spelling : GlobRef.t -> string

val resolve : string -> string option * string option
(** The global and the Ltac definition that a word stands for here. *)

type meaning = { name : string; spelling : string; statement : Constr.t option }

val meanings : string -> meaning list
(** Everything whose name ends in this label, imported or not. Ltac has no statement. *)
