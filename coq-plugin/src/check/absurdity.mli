(** Recognises statements from which every goal follows by taking them apart: [False],
    [forall P, P], [0 = 1], [~ True], and such parts of a conjunction, a record or the like.

    It can only miss some, as the question is undecidable. No theorem is ever taken for one. *)

val is_absurd : reduce:(Environ.env -> Constr.t -> Constr.t) -> Environ.env -> Constr.types -> bool
(** [reduce] must bring a term to weak head normal form. *)
