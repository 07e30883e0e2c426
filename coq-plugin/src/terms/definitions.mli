(** Converts definitions to nodes of a {!Term_graph}, for premise selection and for Graph2Tac.

    A cluster is the definitions that were made together, such as an inductive type with its
    constructors, or mutual fixpoints. A theorem gives only its statement. *)

open Names

type definition = { label : Wire.Label.t; global : GlobRef.t; parts : Constr.t list }
(** The parts are its type, and its value if it has one. *)

val cluster : Environ.env -> GlobRef.t -> definition list

val members : GlobRef.t -> GlobRef.t list
(** Returns a constant itself, or the types and constructors of an inductive's block. *)

val clusters :
  Term_graph.t -> within:(GlobRef.t -> bool) -> GlobRef.t list -> Term_graph.node list
(** Returns the clusters of these definitions and of all that they use, as far as [within] holds.
    Each comes after those that it uses. *)
