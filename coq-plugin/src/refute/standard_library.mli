(** Recognises what belongs to Coq's own libraries, which have other names since Rocq 9. *)

val contains : Names.ModPath.t -> bool

val insertion_for_permutation : Names.inductive -> Constr.t option
(** Returns the predicate [List.Add] if this is the [Permutation] of lists. *)
