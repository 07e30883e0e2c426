(** Stands between Coq's parser and Ltac, to see each tactic sentence with its spelling. *)

val wit_words : (Words.t, Util.Empty.t, Util.Empty.t) Genarg.genarg_type

val words_ahead : Words.t Compat.Grammar.Entry.t
(** Consumes nothing. *)

val install : unit -> unit
(** Takes the place of Ltac's proof mode, under its name. The grammar stays Ltac's own. *)

val run :
  Goal_select.t option -> int option -> Tacexpr.raw_tactic_expr -> Compat.ellipsis -> Words.t ->
  pstate:Declare.Proof.t -> Declare.Proof.t
(** What Ltac does with a sentence, with probes if recording is on. *)

val parse_watched : string -> Tacexpr.raw_tactic_expr
(** With probes if recording is on. *)
