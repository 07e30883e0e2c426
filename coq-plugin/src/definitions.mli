(** Definitions as nodes. Those that were made together are one cluster, and proofs are left out. *)

val clusters : Term_graph.t -> Names.GlobRef.t -> Term_graph.node list
(** A definition's cluster, last, after the clusters of all that it rests on. *)
