(** Solves goals that share existential variables, whose proofs must agree on their values.

    After [eexists; split], the goals [0 < ?n] and [?n = 3] and the shelved [?n] are one group.
    The first two are its claims, and [?n] is its witness. *)

val is_coupled : Evd.evar_map -> Evar.t -> bool
(** Returns whether the goal mentions an open existential variable, or another goal mentions it. *)

val group_of : Evd.evar_map -> among:Evar.t list -> Evar.t -> Evar.t list
(** Returns the goals that are linked to this one, itself included, in the order of [among]. *)

val witnesses : Evd.evar_map -> Evar.t list -> Evar.Set.t
(** Returns the existential variables that these goals mention. *)

val solve :
  attempt:(Evd.evar_map -> Evar.t -> 'a * Evd.evar_map option) -> Evd.evar_map -> Evar.t list ->
  (Evd.evar_map * (Evar.t * 'a) list, 'a) result
(** Solves a whole group, and returns what [attempt] said of each goal that it solved, or of the last
    that it missed. It takes the claims in turn. If one then fails, it finds values for which their
    conjunction holds, and takes them again. A witness that no claim decides comes last. *)
