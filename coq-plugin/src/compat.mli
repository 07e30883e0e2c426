(** The calls whose form differs between releases of Coq, and those that reach past its public
    interfaces. *)

open Names

val plugin : string
(** The name under which Coq loads this plugin. *)

(** {1 Tactic syntax} *)

val plain_argument : string -> ('a -> Pp.t) -> ('a, 'a, 'a) Genarg.genarg_type
(** A kind of tactic argument that is data: nothing in it is resolved or substituted. *)

val argument : ('a, _, _) Genarg.genarg_type -> 'a -> Tacexpr.raw_tactic_arg

val primitive : string -> Tacenv.ml_tactic -> Tacexpr.ml_tactic_entry
(** Registers a tactic that has no syntax. *)

type notation =
  | Closing of string  (** [by t] or [now t]: runs [t], then the named tactic on what is left *)
  | Sequence  (** SSReflect's [t; first u] and [t; last u] *)

val notation : Tacexpr.raw_tactic_expr -> notation option

val map_notation :
  (Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr) ->
  Tacexpr.raw_tactic_expr -> Tacexpr.raw_tactic_expr
(** Maps the tactics inside a {!notation}. *)

(** {1 Proofs} *)

val open_proof : unit -> Declare.Proof.t option
(** The proof as it stood before the running command. *)

val theorems : Evd.evar_map -> (EConstr.t * EConstr.types) list
(** The open proof's unfinished terms and their statements, if they belong to this evar map. *)

val close_copy :
  opaque:Vernacexpr.opacity_flag -> UState.t -> term:EConstr.t -> statement:EConstr.types -> unit
(** Raises what Coq would if the open proof ended with this term, before the kernel sees it. *)

val enter : (Proofview.Goal.t -> unit Proofview.tactic) -> unit Proofview.tactic
(** [Goal.enter], during which {!run} names subproofs as the running tactic would. Inside [abstract]
    they would otherwise take its own name. *)

val run :
  unit Proofview.tactic -> Evd.evar_map -> Evar.t -> Evd.evar_map * Evar.t list * bool
(** Runs a tactic on one goal as a sentence would, and returns the new goals and whether it kept
    clear of [admit]. Raises what the tactic fails with. *)

val with_side_effects : Environ.env -> Evd.evar_map -> Constr.t -> Constr.t
(** Puts the proofs that [abstract] has set aside since this environment back into a term. *)

(** {1 Libraries} *)

val library_object : string -> load:('a -> unit) -> 'a -> Libobject.obj
(** Data that stays in a [.vo] file and is loaded with it. *)

val library_file : DirPath.t -> string
(** Also in the workers of [par:] and of editors, which get Coq's state but not its file names. *)

val module_path : ModPath.t -> DirPath.t * string list
(** The library, and the modules inside it from the outermost. *)
