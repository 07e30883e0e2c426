(** Writes tactics that give existential variables the values that they have in a later state.

    A hole may be solved only at the end of its proof, when its goal [a = ?y] has become [a = b]. Its
    script runs at the hole, where it may need [instantiate (1 := b)] first. *)

val value : final:Evd.evar_map -> Evd.evar_map -> Evar.t -> string option
(** Prints what an open variable is in [final]. *)

val agrees : final:Evd.evar_map -> Evd.evar_map -> Evar.t -> bool
(** Returns whether a variable has the value that it has in [final]. *)

val tactics :
  final:Evd.evar_map -> Evar.Set.t -> Evd.evar_map -> Evar.t -> string list * Evd.evar_map * Evar.t
(** Returns the tactics for those of these variables that the goal shows, and the goal after them. *)
