(** Decides whether [Qed] would accept a proof of a goal, and whether it is honest. *)

exception Refused of string

val may_stay_open : Evd.evar_map -> Evar.t -> Evar.t list
(** The existential variables in a goal that the rest of the user's proof can still solve. *)

val check_step :
  Cheats.t -> Evd.evar_map -> touched:Evar.t list -> may_stay:(Evar.t -> bool) -> unit
(** The cheap checks, on what a tactic made of the [touched] variables: no cheat, and nothing left
    open that no goal accounts for. Raises {!Refused}. *)

val check_proof :
  Cheats.t -> may_stay:Evar.t list -> unit Proofview.tactic -> Evd.evar_map -> Evar.t ->
  Evd.evar_map * string list
(** Runs the tactic, which must close the goal, and makes every check, the kernel's included.
    Returns the axioms and admitted lemmas in the term. Raises {!Refused}, or Coq's own error. *)
