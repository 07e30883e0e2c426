(** Tells what drives Coq.

    [coqc], [coqtop] and CoqIDE use Coq's own document manager, the STM. Language servers such
    as coq-lsp keep Coq's states themselves, and run sentences on them in any order. Recording
    and messages differ between the two. *)

val is_stm : unit -> bool
