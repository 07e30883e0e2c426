(** Reads the user's open proof, and runs tactics beside it without changing it.

    Start at {!run}, through which every tried tactic goes. This module reaches past Coq's
    public interfaces, so check it at each new release. *)

val current : unit -> Declare.Proof.t option
(** Returns the proof as it stood before the running command. *)

val required : Declare.Proof.t option -> Declare.Proof.t
(** Raises an error for the user if a command got no proof. *)

val current_name : unit -> string
(** Returns the empty string if no proof is open. *)

type theorem = { context : Environ.named_context_val; term : EConstr.t; statement : EConstr.types }

val theorems : Evd.evar_map -> theorem list
(** Returns the open proof's theorems with their unfinished terms, if they belong to this evar
    map. There are several if they are mutual. *)

val copy : Evd.evar_map -> theorem list -> Declare.Proof.t
(** Returns the open proof as it would be with these in place of its {!theorems}. *)

val enter : (Proofview.Goal.t -> unit Proofview.tactic) -> unit Proofview.tactic
(** Acts as [Goal.enter]. While it runs, {!run} names subproofs as the running tactic would.
    Inside [abstract] they would otherwise clash with its own name. *)

val run :
  unit Proofview.tactic -> Evd.evar_map -> Evar.t -> Evd.evar_map * Evar.t list * bool
(** Runs a tactic on one goal as a sentence would, and returns the new goals and whether it kept
    clear of [admit]. Raises what the tactic fails with. *)

val is_proposition : Evd.evar_map -> Evar.t -> bool

type ran = { sigma : Evd.evar_map; goals : Evar.t list; shelved : Evar.t list; is_safe : bool }

val run_on : unit Proofview.tactic -> Evd.evar_map -> Evar.t list -> ran
(** Runs a tactic on many goals at once. *)

val with_side_effects : Environ.env -> Evd.evar_map -> Constr.t -> Constr.t
(** Puts the proofs that [abstract] has set aside since this environment back into a term. *)
