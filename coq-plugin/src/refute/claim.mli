(** What a counterexample must make true, and the rules that take one claim apart.

    A type holds if it is inhabited, so connectives, [sumbool], [reflect] and the user's predicates
    all follow from their constructors. Every rule is an equivalence in the classical model of Coq
    in which types are sets. All that Coq proves is true there, so no provable goal can fail. *)

type t =
  | Holds of Constr.types
  | Fails of Constr.types
  | Equal of Constr.t * Constr.t
  | At_most of Constr.t * Constr.t  (** This is [le] on [nat]. *)

type case = {
  store : Unknowns.t;
  claims : t list;  (** All of these must be true. *)
  size : int;  (** What the case adds to the size of the counterexample. *)
  is_recursive : bool;  (** Such cases can follow one another for ever. *)
}

type step =
  | Cases of case list  (** The claim is true just if one of these is. *)
  | Not of t  (** The claim is true just if this one is false for all of its own unknowns. *)
  | Introduce of Names.Name.t * Constr.types * Constr.types
  (** The claim is that this product fails. *)
  | Needs of Unknowns.unknown
  | Undecided
  | Ill_typed  (** Two types may be equal or not, so the claims that follow may make no sense. *)

val step : Unknowns.t -> owner:string Lazy.t -> first_own:Unknowns.unknown -> t -> step
(** Binds only unknowns from [first_own] on. The older ones belong to an enclosing search. *)
