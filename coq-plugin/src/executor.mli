(** Runs the engine's tactics on the goals of one search, which the engine knows by handles. *)

type t

val create :
  Term_graph.t -> allowed:Names.GlobRef.t list -> cached_steps:string list -> deadline:float ->
  Evd.evar_map -> Evar.t -> t * Wire.Goal.t
(** [allowed] may be used even if they prove everything. A tactic with a deprecated name is not run,
    unless the name is in [allowed], in [cached_steps] or in the goal. *)

val run : t -> Wire.Run.t -> Wire.Ran.t

val check : t -> Wire.Check.t -> Wire.Checked.t
(** Replays a script from its text. *)

val show : t -> Wire.Show.t -> Wire.Shown.t

val finish : t -> string option -> Evd.evar_map option
(** Ends the search. Leaves Coq's state as this script left it, if {!check} accepted it for the
    first goal, and else as it was at the start. *)
