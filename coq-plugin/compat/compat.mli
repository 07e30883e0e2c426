(** All that differs between releases of Coq and Rocq.

    The build joins the [.ml] files of this folder into one module. A comment such as "since 9.0"
    or "before 9.2" guards the lines up to the next blank one: see [select]. *)

open Names

val plugin : string
(** The name under which Coq loads this plugin. *)

val runtime : string
(** The findlib package of Coq's own OCaml libraries. *)

val core_library : string
(** The prefix of the prelude's libraries, as in [Coq.Init.Logic]. *)

(** {1 Parsing} *)

(* before 9.0 *)
module Grammar = Pcoq

(* since 9.0 *)
module Grammar = Procq

type tokens

val entry : string -> (tokens -> 'a option) -> 'a Grammar.Entry.t
(** On [None], Coq tries its other rules. *)

val empty_entry : string -> 'a Grammar.Entry.t

val peek : tokens -> int -> Tok.t
(** Returns [EOI] past the end. *)

val span : tokens -> int -> int * int
(** Returns the offsets of a token that was peeked at. *)

val token_text : Tok.t -> string

val parse : 'a Grammar.Entry.t -> tokens -> 'a option

val tactic_of_sentence : Vernacexpr.vernac_control -> Tacexpr.raw_tactic_expr option
(** Returns nothing for a command, a bullet, or a tactic under [Fail] or [Time]. *)

val divert_tactic :
  string -> Genarg.raw_generic_argument -> Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr
(** Makes a sentence of Ltac into this command of the plugin's, with one more argument. *)

val replace_proof_mode : Vernacexpr.vernac_expr Grammar.Entry.t -> unit
(** Has this entry read the sentences of Ltac's proofs. *)

val is_for_many_goals : Goal_select.t -> bool

(* before 9.2 *)
type ellipsis = bool

(* since 9.2 *)
type ellipsis = bool CAst.t

val has_ellipsis : ellipsis -> bool
(** Returns whether a sentence ends in "...", and so runs the tactic of [Proof with]. *)

val never_substitute : (_, _, _) Genarg.genarg_type -> unit

val lenient_scope : Environ.env -> Genintern.glob_sign
(** This serves for interning a tactic that may name unknown hypotheses. *)

val abbreviation : KerName.t -> Notation_term.interpretation
(** Looks an abbreviation up without its deprecation warning. *)

(** {1 Terms} *)

val registered : string -> GlobRef.t option
(** Returns what [Register] has given this name. *)

val application : Constr.t -> Constr.t * Constr.t array
(** Returns the head and the arguments, which may be none. *)

val projection : Constr.t -> Projection.t * Constr.t
(** Takes a [Proj] apart. *)

val projection_constant : Projection.t -> Constant.t

val return_clause : Constr.case_return -> Constr.case_branch

val case :
  Constr.pinductive -> Constr.t array -> return:Constr.types -> Constr.t -> Constr.case_branch array ->
  Constr.t
(** Makes a [match] on a type with these parameters and no index. [return] binds the value. *)

val literal : Constr.t -> string
(** Prints a primitive integer or string. *)

val type_in_context : Environ.env -> GlobRef.t -> Environ.env * Constr.types
(** The environment gains the global's own universes. *)

val quantify : Evd.evar_map -> EConstr.types -> EConstr.named_context -> EConstr.types
(** Turns hypotheses into quantifiers. *)

val is_proposition : Environ.env -> Evd.evar_map -> EConstr.types -> bool
(** Returns whether its sort is [Prop] or [SProp]. *)

val is_predicate : Declarations.one_inductive_body -> bool
(** Returns whether it is declared in [Prop] or [SProp]. *)

val constant_kind : Constant.t -> Decls.logical_kind
(** Returns how the constant was declared, or raises [Not_found]. *)

val is_sealed : ModPath.t -> bool
(** Returns whether a signature hides the module's body. *)

(** {1 Tactics} *)

(* before 9.2 *)
type polymorphism = bool

(* since 9.2 *)
type polymorphism = PolyFlags.t

val monomorphic : polymorphism

val apply :
  name:Id.t -> poly:polymorphism -> unit Proofview.tactic -> Proofview.proofview ->
  Proofview.proofview * bool
(** Runs a tactic in the global environment, and tells whether it kept clear of [admit]. *)

val never_evaluate : (_, 'a, 'a) Genarg.genarg_type -> unit
(** Has Ltac pass such an argument on as it is. *)

val tactic_of_value : Tacinterp.interp_sign -> Geninterp.Val.t -> unit Proofview.tactic

val ltac_definitions : unit -> (KerName.t * Tacenv.ltac_entry) list

val side_effects : Evd.evar_map -> Safe_typing.private_constants
(** Returns the constants that tactics such as [abstract] have made. *)

val declare_side_effects : Evd.evar_map -> unit
(** Puts those constants into the global environment, as releases before 9.2 do on their own. *)

val check_guards : copy:(unit -> Declare.Proof.t) -> Evd.evar_map -> EConstr.t list -> unit
(** Raises if the open proof has an unguarded call when these are its terms, as they are in [copy]. *)

val check_universes :
  opaque:Vernacexpr.opacity_flag -> copy:((EConstr.types -> EConstr.types) -> Declare.Proof.t) -> unit
(** Raises if a finished proof needs universes that its theorem does not declare. [copy f] is that
    proof with [f] applied to its statements. *)

(** {1 Existential variables} *)

val universes : Evd.evar_map -> UState.t

val instance : Constr.existential -> Constr.t list
(** Returns the arguments of an existential variable. It may leave out those that are variables. *)

val solution : Evd.evar_map -> Evar.t -> EConstr.t option

val solutions : Evd.evar_map -> (EConstr.t -> bool) -> (Environ.env * EConstr.t) list

val evar_map_field : string -> 'a Evd.Store.field

(** {1 Coq's state} *)

type frozen

val freeze : unit -> frozen
(** The environment together with the library's objects, which name its constants. Coq keeps both
    after [Admitted], so neither may be taken back alone. *)

val unfreeze : frozen -> unit

val declare_summary :
  string -> freeze:(unit -> 'a) -> unfreeze:('a -> unit) -> init:(unit -> unit) -> unit

val on_declaration : (unit -> unit) -> unit
(** Has [Declare ML Module] run this for the plugin. It may add objects to the library. *)

type objects

val objects : unit -> objects
(** Returns what the current library holds so far. *)

val are_current : objects -> bool

val library_file : DirPath.t -> string
(** This also works in the workers of [par:] and of editors, which do not get Coq's file names. *)

val present_state : unit -> Vernacstate.t

val resume : Vernacstate.t -> unit
(** Makes a state the present one, whatever has changed since. *)

val interpret : Vernacstate.t -> Vernacexpr.vernac_control -> Vernacstate.t

val default_proof_mode : unit -> Pvernac.proof_mode

val is_set : string list -> bool
(** Returns false also if no loaded plugin has such a flag. *)

val forgets_admitted_variables : Declare.Proof.t -> bool
(** Returns whether [Admitted] ignores [Keep Admitted Variables] here, as it does in an obligation of
    Coq 8.20. *)

val declare_int_option :
  string list -> read:(unit -> int option) -> write:(int option -> unit) -> unit

val declare_string_option :
  string list -> preprocess:(string option -> string option) -> read:(unit -> string option) ->
  write:(string option -> unit) -> unit
(** [Set] hands its value to [preprocess], and the library keeps the result for [write]. *)

val bool_option : string list -> bool -> unit -> bool

val string_option : string list -> string -> unit -> string

(** {1 Messages} *)

val say : Feedback.level -> Pp.t -> unit

val offer_fix : Loc.t -> replacement:string -> Pp.t -> unit
(** Says this, and has an editor offer to replace the text at that place, if the release can. It is
    then a warning, as editors offer no fix for a notice. *)

val silent_warning : string -> ('a -> Pp.t) -> 'a -> unit
(** Declares a warning in the category [proxima], which is off until the user turns it on. *)
