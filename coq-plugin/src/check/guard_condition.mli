(** Checks the guard condition on an unfinished proof.

    Whether a recursive call is guarded depends on the [fix] around it, which may be the user's
    and lie far outside the goal. Coq itself would complain only at [Qed]. *)

val are_kept : before:Evd.evar_map -> after:Evd.evar_map -> bool
(** Returns false if a fixpoint was guarded before a tactic ran, and no longer is. *)
