(** Checks that a proof keeps to the universes that its theorem declares. [Lemma l@{u v |}]
    allows no others and no constraints, and Coq itself would complain only at [Qed]. *)

val are_kept : before:Evd.evar_map -> after:Evd.evar_map -> bool
(** Returns false if the open proof kept to its declaration before a tactic ran, and no longer
    does. *)
