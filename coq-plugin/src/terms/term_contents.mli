(** Finds the globals and the open existential variables in terms.

    The checks use it to see what a proof rests on. It takes time linear in a term's size in
    memory, however large its tree, and it does not use the stack. *)

type t = {
  globals : Names.GlobRef.Set.t;  (** Section variables are left out. *)
  open_evars : Evar.Set.t;
}

val of_terms : Evd.evar_map -> Constr.t list -> t
(** Looks into the solutions of existential variables. *)

val of_evars : Evd.evar_map -> Evar.t list -> t
(** Returns the contents of their solutions. One that has none counts as open itself. *)

val of_statement : Evd.evar_map -> Evar.t -> t
(** Returns the contents of a goal's conclusion and hypotheses. *)

val mentions : Evd.evar_map -> Evar.t -> Evar.Set.t
(** Returns the open existential variables in a goal, those in their own statements, and so on. *)
