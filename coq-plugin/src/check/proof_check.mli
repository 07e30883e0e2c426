(** Decides whether [Qed] would accept a proof of a goal, and whether that proof is free of
    cheats. Start reading this folder here.

    Every step of a search gets the cheap {!check_step}, and a whole script gets
    {!check_proof}. *)

exception Refused of string

val may_stay_open : Evd.evar_map -> Evar.t -> Evar.t list
(** Returns the existential variables in a goal that the rest of the user's proof can still
    solve. *)

val check_step :
  Cheats.t -> Evd.evar_map -> touched:Evar.t list -> may_stay:(Evar.t -> bool) -> unit
(** Checks what a tactic made of the [touched] variables: it must use no cheat, and leave nothing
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
