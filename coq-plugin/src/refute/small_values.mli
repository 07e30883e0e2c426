(** The ways to give an unknown its outermost shape.

    A list is [[]] or [?x :: ?l]. A type is [bool] or another small one, and a proposition is
    [True] or [False]. A real is one of a few rationals. A function is constant, returns its
    argument, or inspects it. The parts are new unknowns. *)

type choice = {
  store : Unknowns.t;  (** The unknown is bound here. *)
  size : int;  (** What the choice adds to the size of the counterexample. *)
  equations : (Constr.t * Constr.t) list;  (** These must hold for the value to have its type. *)
  premises : Constr.types list;  (** These are the types of the proofs inside the value. *)
}

type t =
  | All of choice list  (** Every value has one of these shapes. The smallest come first. *)
  | Some_of of choice list
  | After of Unknowns.unknown  (** The type depends on this unknown. *)
  | Unavailable

val choices : Unknowns.t -> Unknowns.unknown -> t

val among : Unknowns.t -> Unknowns.unknown -> (Constr.types * Constr.t) list -> choice list
(** Returns those of the values that have the unknown's type, each as if it were small. *)

val is_smaller : Constr.t list -> Constr.t list -> bool
(** Orders values as a reader would: the binary number 5 comes before 6, and [[0; 1]] before
    [[1; 0]]. *)
