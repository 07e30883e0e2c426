(** Stands between Coq's parser and Ltac, so that the recorder sees each tactic sentence with
    its spelling. It is what runs every tactic of a file that loads Proxima. *)

val wit_words : (Words.t, Util.Empty.t, Util.Empty.t) Genarg.genarg_type

val words_ahead : Words.t Compat.Grammar.Entry.t
(** Reads the words of the sentence, and consumes nothing. *)

val install : unit -> unit
(** Takes the place of Ltac's proof mode, under its name. The grammar stays Ltac's own. *)

val run :
  Goal_select.t option -> int option -> Tacexpr.raw_tactic_expr -> Compat.ellipsis -> Words.t ->
  pstate:Declare.Proof.t -> Declare.Proof.t
(** Runs a sentence as Ltac would, with probes if recording is on. *)

val parse_watched : string -> Tacexpr.raw_tactic_expr
(** Parses a script, and adds probes if recording is on. *)
