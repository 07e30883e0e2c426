(** Lists the axioms, admitted lemmas and functor parameters from outside the standard library.

    They may contradict one another, and a goal that concludes [False] may be there to show it. *)

val all : unit -> Names.Constant.t list

val is_admitted : Names.Constant.t -> bool
(** Returns whether [Admitted] or [Conjecture] has declared it. *)

val restrictive : unit -> Names.Constant.t list
(** Returns those that a counterexample may violate, such as [k > 5], and from which a goal that
    fails on small values may therefore follow.

    It leaves out those that hold if each abstract type has one element and each abstract
    predicate is true. It also leaves out admitted lemmas and [forall P, P], which only stand in
    for proofs to come. *)
