(** The variables whose values a test is looking for, and evaluation that waits for them.

    An unknown is a [Meta] in a term. It gets its value one constructor at a time, and only when
    evaluation needs it: once [l] is [_ :: _], the claim [l = []] has failed for every such list.
    The store is persistent, so backtracking needs no undoing. *)

type t

type unknown = int
(** Unknowns are numbered in the order in which they were made. *)

val empty : t

val count : t -> int

val add : t -> owner:string Lazy.t -> Constr.types -> t * unknown
(** [owner] names the user's variable that the unknown is a part of. *)

val add_section_variable : t -> Names.Id.t -> Constr.types -> t * unknown
(** Such a variable cannot be replaced beforehand, as the section's definitions mention it too. *)

val type_of : t -> unknown -> Constr.types

val owner : t -> unknown -> string Lazy.t

val bind : t -> unknown -> Constr.t -> t

val leave_abstract : t -> unknown -> t
(** Records that it will get no value, because the caller shows that its type is inhabited. This
    is how proofs are treated. *)

val first_open : t -> from:unknown -> unknown option
(** Returns the first one from here on that has no value and is not abstract. *)

val instantiate : t -> Constr.t -> Constr.t

val mentions : t -> (unknown -> bool) -> Constr.t -> bool
(** Returns whether the term depends on such an unknown without a value, also through a definition
    of the section. *)

(** What a term in weak head normal form is. *)
type form =
  | Value  (** A constructor, a type, a function or a literal. *)
  | Open of unknown  (** The unknown itself. *)
  | Waiting of unknown  (** Evaluation needs its value. *)
  | Stuck  (** Evaluation needs an axiom, an opaque constant or an abstract unknown. *)

val evaluate : t -> Constr.t -> Constr.t * form
(** Brings a closed term to weak head normal form, by the kernel's reduction. *)

val normalise : t -> Constr.t -> Constr.t
(** Evaluates a term in full if it has no open unknown, so that its parts share the work. *)
