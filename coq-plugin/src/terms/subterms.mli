(** Finds the subterms of a goal that the engine knows by their nodes, so that a tactic can take them
    as arguments. *)

val describe : Term_graph.t -> Evd.evar_map -> Evar.t -> Term_graph.node array -> Wire.PrintedTerms.t
(** Prints each as it must be written in this goal, and gives its type. A subterm that is large, or
    that has an existential variable in it, counts as not found. *)

val reprint : Evd.evar_map -> Evar.t -> string -> string option
(** Reads a term at the goal and prints it, so that [@cons _ a l] becomes [a :: l]. It raises if the
    term has no type there. *)
