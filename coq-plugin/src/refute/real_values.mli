(** Computes with the rational numbers among the standard library's reals.

    Coq cannot reduce [1 / 2 < 1], as the operations of [R] are opaque. Their meaning is known,
    though, so sums, products and inverses of rationals are computed here. *)

val samples : Constr.types -> (int * Constr.t) list
(** Returns a few small values with their sizes if the evaluated type is [R], and otherwise none. *)

val is_operation : Constr.t -> bool
(** Returns whether an evaluated term is a sum, a product or another opaque operation of [R]. *)

val as_less : Constr.types -> (Constr.t * Constr.t) option
(** Takes the evaluated proposition [a < b] apart. *)

type comparison =
  | Sign of int  (** It is negative if the first number is the smaller. *)
  | Needs of Unknowns.unknown
  | Unknown  (** A number may be irrational, or has a division by zero. *)

val compare : Unknowns.t -> Constr.t -> Constr.t -> comparison

val literal : Constr.t -> Constr.t option
(** Writes a closed rational term as a user would, such as [1 / 2]. *)
