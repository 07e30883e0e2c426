(** The tactics and commands that users see. *)

type request = {
  trace : bool;
  limit : int option;  (** seconds *)
  cached_steps : string list;  (** the steps of the script in [with cache] *)
}

val plain : unit Proofview.tactic

val syntax :
  ?loc:Loc.t -> request -> Libnames.qualid list -> Tacexpr.raw_tactic_expr option -> Tacexpr.raw_tactic_expr
(** [synth] with its lemmas and its cached script. *)

val ahead : unit Pcoq.Entry.t
(** Accepts [synth] with an argument, and consumes nothing. An Ltac of that name comes first. *)

val suggest : pstate:Declare.Proof.t -> unit

val inspect : Libnames.qualid -> unit
