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

type failure = Too_slow | Refusal of string

val explain : exn -> string
(** Puts {!Refused} or one of Coq's errors into words. *)

val limited : seconds:float -> deadline:float -> (unit -> 'a) -> ('a, failure) result
(** Runs a check inside {!Time_limit.with_deadline}. *)

val within :
  seconds:float -> allowed:Names.GlobRef.t list -> unit Proofview.tactic -> Evd.evar_map ->
  Evar.t -> (Evd.evar_map * string list, failure) result
(** Runs {!check_proof} outside a search, with a time limit of its own. *)
