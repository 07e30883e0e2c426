(** A theorem such as [Lemma l@{u v |}] allows its proof no other universes or constraints. *)

val are_kept : before:Evd.evar_map -> after:Evd.evar_map -> bool
(** False if the open proof kept to its declaration before a tactic ran, and no longer does. *)
