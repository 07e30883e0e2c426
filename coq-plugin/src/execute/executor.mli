(** Runs the engine's tactics on the goals of one search. Start reading the plugin's side of a search
    here.

    The engine knows a goal by its handle, a number that counts up from 0. Each handle keeps a whole
    proof state alive until the executor is dropped, so the engine limits how many there are. *)

type t

type settings = {
  allowed : Names.GlobRef.t list;
  (** The user named these, so they may be used even if they are deprecated or prove everything. *)
  cached_names : string list;  (** The user wrote these too, and some may be deprecated tactics. *)
  deadline : float;
  explains : bool;  (** If set, a failed outcome says why it failed. *)
  parse_script : string -> Tacexpr.raw_tactic_expr;
  (** This reads a script to be checked, and may add the recorder's probes. *)
}

val create : settings -> Term_graph.t -> Evd.evar_map -> Evar.t -> t * Wire.Goal.t

val place : t -> int -> Evd.evar_map * Evar.t
(** Returns the goal that has this handle. *)

val run : t -> Wire.Run.t -> Wire.Ran.t

val check : t -> Wire.Check.t -> Wire.Checked.t
(** Replays a script from its text, and makes all the checks of {!Proof_check}. *)

val accept : t -> Evd.evar_map -> millis:int -> Wire.Checked.t
(** Makes the same checks on a state in which the first goal is solved. *)

val expose : t -> Evd.evar_map -> Evar.t -> Wire.Exposed.t
(** Gives a handle to a goal of the follower's, so that it can be searched. *)

val show_goal : Evd.evar_map -> Evar.t -> string
(** Prints any goal with its hypotheses, or says why it cannot. *)

val is_partial_proof : t -> string -> bool
(** Returns whether {!check} has accepted this script, with its [admit]s, for the first goal. *)

val doubt : t -> Wire.Doubt.t -> Wire.Doubted.t
(** Returns what {!Axioms.doubtful} finds in a proof that {!check} has accepted. *)

val test : t -> Wire.Test.t -> Wire.Tested.t

val show : t -> Wire.Show.t -> Wire.Shown.t

val reprint : t -> Wire.Reprint.t -> Wire.Reprinted.t

val print_terms : t -> Wire.PrintTerms.t -> Wire.PrintedTerms.t

val finish : t -> string option -> Evd.evar_map option
(** Ends the search. If {!check} has accepted this script for the first goal, Coq's state becomes
    what the script left. Otherwise it becomes what it was at the start. *)
