(** The tactics and commands that users see. Start reading the plugin here.

    [g_proxima.mlg] has their grammar. Each hands a question to {!Conversation}, and shows the
    answer. *)

type request = {
  trace : bool;
  limit : int option;  (** seconds *)
  cached : Words.t;  (** the script in [with cache] *)
}

val plain : Tacinterp.interp_sign -> unit Proofview.tactic

val syntax :
  ?loc:Loc.t -> request -> Libnames.qualid list -> Tacexpr.raw_tactic_expr option ->
  Tacexpr.raw_tactic_expr
(** Returns the syntax tree of [synth] with its lemmas and its cached script. *)

val observed_by : (Wire.Finish.t -> unit) -> Evd.evar_map -> Evd.evar_map
(** Returns a proof state in which every [synth] reports how its search ended, even if it fails.
    A fault of the engine is reported as the ending [Error]. *)

type success = {
  call : (int * int) option;  (** its place in its sentence, or [None] for a bare [synth] that is an argument *)
  cached : Words.t;
  found : Wire.Finish.t option;  (** [None] if the cached script worked *)
  is_argument : bool;
}

val successes : (unit -> 'a) -> 'a * success list
(** Also returns each [synth] that succeeded meanwhile. *)

val unfinished : Wire.Finish.t
(** Stands for a search that has reported nothing. *)

val suggest : pstate:Declare.Proof.t option -> unit

val inspect : Libnames.qualid -> unit
