(** The open proof and running tactics beside it, which reach past Coq's public interfaces. *)

val current : unit -> Declare.Proof.t option
(** The proof as it stood before the running command. *)

val current_name : unit -> string
(** Empty if no proof is open. *)

type theorem = { context : Environ.named_context_val; term : EConstr.t; statement : EConstr.types }

val theorems : Evd.evar_map -> theorem list
(** Those of the open proof with their unfinished terms, if they belong to this evar map. Mutual
    theorems are several. *)

val copy : Evd.evar_map -> theorem list -> Declare.Proof.t
(** The open proof as it would be with these in place of its {!theorems}. *)

val enter : (Proofview.Goal.t -> unit Proofview.tactic) -> unit Proofview.tactic
(** [Goal.enter], during which {!run} names subproofs as the running tactic would. Inside [abstract]
    they would otherwise take its own name. *)

val run :
  unit Proofview.tactic -> Evd.evar_map -> Evar.t -> Evd.evar_map * Evar.t list * bool
(** Runs a tactic on one goal as a sentence would, and returns the new goals and whether it kept
    clear of [admit]. Raises what the tactic fails with. *)

val with_side_effects : Environ.env -> Evd.evar_map -> Constr.t -> Constr.t
(** Puts the proofs that [abstract] has set aside since this environment back into a term. *)
