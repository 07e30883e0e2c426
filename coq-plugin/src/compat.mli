(** All that differs between releases of Coq. [../compat] has an implementation for each. *)

open Names

val plugin : string
(** The name under which Coq loads this plugin. *)

(** {1 Parsing} *)

type tokens

val entry : string -> (tokens -> 'a option) -> 'a Pcoq.Entry.t
(** On [None], Coq tries its other rules. *)

val empty_entry : string -> 'a Pcoq.Entry.t

val peek : tokens -> int -> Tok.t
(** [EOI] past the end. *)

val span : tokens -> int -> int * int
(** Of a token that was peeked at. *)

val parse : 'a Pcoq.Entry.t -> tokens -> 'a

val divert_tactic :
  string -> Genarg.raw_generic_argument -> Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr
(** Makes a sentence of Ltac into this command of the plugin's, with one more argument. *)

val never_substitute : (_, _, _) Genarg.genarg_type -> unit

val lenient_scope : Environ.env -> Genintern.glob_sign
(** For interning a tactic that may name unknown hypotheses. *)

(** {1 Terms} *)

val projection : Constr.t -> Projection.t * Constr.t
(** Of a [Proj]. *)

val return_clause : Constr.case_return -> Constr.case_branch

val literal : Constr.t -> string
(** Of a primitive integer or string. *)

val type_in_context : Environ.env -> GlobRef.t -> Environ.env * Constr.types
(** The environment gains the global's own universes. *)

(** {1 Existential variables} *)

val instance : Constr.existential -> Constr.t list
(** It may leave out variables. *)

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

type objects

val objects : unit -> objects
(** What the current library holds so far. *)

val are_current : objects -> bool

val library_file : DirPath.t -> string
(** Also in the workers of [par:] and of editors, which get Coq's state but not its file names. *)

val int_option : string list -> int -> unit -> int

val bool_option : string list -> bool -> unit -> bool

val string_option : string list -> string -> unit -> string

val silent_warning : string -> ('a -> Pp.t) -> 'a -> unit
(** In the category [proxima], and off until the user turns it on. *)
