(** Decides whether [Qed] would accept a proof of a goal, and whether that proof is free of
    cheats. Start reading this folder here.

    Every step of a search gets the cheap {!check_step}, and a whole script gets
    {!check_proof}. *)

exception Refused of string

val may_stay_open : Evd.evar_map -> Evar.t -> Evar.t list
(** Returns the existential variables in a goal that the rest of the user's proof can still
    solve. *)

val check_step :
  ?avoided:Names.GlobRef.t list -> Cheats.t -> Evd.evar_map -> touched:Evar.t list ->
  may_stay:(Evar.t -> bool) -> unit
(** Checks what a tactic made of the [touched] variables: it must use no cheat and nothing that is
    [avoided], and leave nothing open that no goal accounts for. Raises {!Refused}. *)

type proof = {
  sigma : Evd.evar_map;
  brought_in : Names.GlobRef.t list;  (** These are in the proof term and not in the goal. *)
  axioms : string list;  (** These are the axioms and admitted lemmas among them. *)
}

val check_proof :
  ?admits:bool -> ?env:Environ.env -> Cheats.t -> may_stay:Evar.t list -> unit Proofview.tactic ->
  Evd.evar_map -> Evar.t -> proof
(** Runs the tactic, which must close the goal, and makes every check, the kernel's included.
    With [admits] it may give up goals, as in a proof that ends in [Admitted]. Raises an error that
    {!explain} puts into words. The constants that [abstract] has made since [env], by default the
    present one, count as parts of the proof. *)

type failure =
  | Too_slow
  | Refusal of {
      reason : string;
      is_undeclared : bool;
      (** The proof would do if the theorem declared more section variables or universes. *)
    }

val explain : exn -> string
(** Puts {!Refused} or one of Coq's errors into words. *)

val limited : seconds:float -> deadline:float -> (unit -> 'a) -> ('a, failure) result * int
(** Runs a check inside {!Time_limit.with_deadline}, and also returns its microseconds of work. *)

val within :
  ?effort:int -> seconds:float -> allowed:Names.GlobRef.t list -> unit Proofview.tactic -> Evd.evar_map ->
  Evar.t -> (proof, failure) result
(** Runs {!check_proof} outside a search, with limits of its own. *)
