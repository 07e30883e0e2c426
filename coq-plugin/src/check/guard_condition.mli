(** The guard condition on an unfinished proof. A recursive call is guarded or not by the [fix]
    around it, which may be the user's and lie far outside the goal. *)

val are_kept : before:Evd.evar_map -> after:Evd.evar_map -> bool
(** False if a fixpoint was guarded before a tactic ran, and no longer is. *)
