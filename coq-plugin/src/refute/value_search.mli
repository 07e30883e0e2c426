(** Searches for values under which the hypotheses hold and the conclusion fails.

    It takes {!Claim}s apart depth first, gives an unknown a shape when a claim waits for it, and
    starts again with a larger bound on the size. A negation is an inner search, which shows the
    claim false only if it has left nothing out. A claim that cannot be decided is skipped, and the
    values then carry that doubt. Between two sizes, it also tries the neighbours of the problem's
    large literals. *)

type problem = {
  store : Unknowns.t;
  variables : (string * Unknowns.unknown) list;
  hypotheses : (string * Constr.types) list;
  conclusion : Constr.types;
}

type instance = {
  values : (string * Constr.t) list;
  (** The variables, and then the binders of the conclusion. A [Meta] stands for a proof. *)
  doubts : string Lazy.t list;  (** These name the hypotheses that were not decided. *)
}

type t
(** It is mutable, so that what was found survives a search that is interrupted. *)

val create : unit -> t

val run : t -> seconds:float -> problem -> unit
(** Looks at the time between evaluations. One evaluation can take any time. *)

val best : t -> instance option
(** Prefers an instance without doubts, and then a small one. *)

val is_untestable : t -> bool
(** Returns whether the conclusion was reached, and could never be decided. *)
