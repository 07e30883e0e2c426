(** What terms contain, found in time linear in their graph and without using the stack. *)

type t = {
  globals : Names.GlobRef.Set.t;  (** no variables *)
  open_evars : Evar.Set.t;
}

val of_terms : Evd.evar_map -> Constr.t list -> t
(** Looks into the solutions of existential variables. *)

val of_evars : Evd.evar_map -> Evar.t list -> t
(** The contents of their solutions. One that has none is itself open. *)

val of_statement : Evd.evar_map -> Evar.t -> t
(** The contents of a goal's conclusion and hypotheses. *)

val mentions : Evd.evar_map -> Evar.t -> Evar.Set.t
(** The open existential variables in a goal, in their own statements, and so on. *)
