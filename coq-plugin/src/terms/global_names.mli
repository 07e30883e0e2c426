(** Translates between Coq's globals and the names that the engine knows them by.

    Such a name is "Library.Path:Module.label", as in "Coq.Init.Datatypes:app". The engine asks
    what a label means with {!meanings}, and gets back how to write each meaning at the goal. *)

open Names

val name_of_global : GlobRef.t -> string
(** The name is the same for every alias that a module makes, and inside or after a section. *)

val module_path : ModPath.t -> DirPath.t * string list
(** Returns the library, and the modules inside it from the outermost. *)

val spelling : GlobRef.t -> string
(** Returns the shortest name that means this global here. *)

val resolve : string -> string option * string option
(** Returns the global and the Ltac definition that a word stands for here. *)

type meaning = { name : string; spelling : string; statement : Constr.t option }

val meanings : string -> meaning list
(** Returns everything whose name ends in this label, imported or not. An Ltac definition has no
    statement. *)

val name_of_kernel : Names.KerName.t -> string
(** Returns the global name of an Ltac definition or a constant. *)
