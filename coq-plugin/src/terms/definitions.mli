(** Definitions as nodes. Those that were made together are one cluster, and proofs are left out. *)

open Names

val members : GlobRef.t -> GlobRef.t list
(** A constant itself, or the types and constructors of an inductive's block. *)

val clusters :
  Term_graph.t -> within:(GlobRef.t -> bool) -> GlobRef.t list -> Term_graph.node list
(** The clusters of these definitions and of all that they rest on, as far as [within] holds. Each
    comes after those that it rests on. *)
