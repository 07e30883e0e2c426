(** What the tests know about inductive types, of data and of proofs alike. *)

type t = { inductive : Constr.pinductive; parameters : Constr.t array; indices : Constr.t array }

val of_type : Constr.types -> t option
(** Takes an evaluated type apart. [None] also if its constructors may not tell the whole truth:
    it is coinductive, private (as higher inductive types are), or not checked to be positive. *)

val is_registered : string -> t -> bool
(** Returns whether [Register] has given it this name. *)

val is_predicate : t -> bool

val registered : string -> Constr.t option
(** Returns the global that [Register] has given this name, unless it is universe polymorphic. *)

type constructor = {
  term : Constr.t;  (** It is applied to the parameters. *)
  typ : Constr.types;
  fields : int;
  is_recursive : bool;
}

val constructors : t -> constructor list

val equations : t -> Constr.types -> (Constr.t * Constr.t) list
(** Pairs the indices with those of the type that a constructor ends in. *)

val as_data : Constr.t -> (Names.constructor * Constr.t list) option
(** Returns the constructor and the fields of an evaluated term, if different constructors of its
    type are known to give different values. That excludes proofs. *)

val is_proposition : Unknowns.t -> Constr.types -> bool
(** Tells the types whose inhabitants are proofs from those whose inhabitants are worth showing.
    A wrong answer may cost a counterexample, but cannot give a wrong one. *)
