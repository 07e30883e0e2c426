(** Tells [proxima prove] and [proxima bench] where Coq's own parser ends each sentence, and which
    of them open and close proofs. It is on only if [PROXIMA_SENTENCES] names a file to write. *)

val noted : Vernacexpr.vernac_control Compat.Grammar.Entry.t
(** Parses any sentence as Coq does, and notes it. It accepts nothing while this is off. *)
