(** Lookaheads for Proxima's syntax. They consume nothing and make no keyword, and they yield to a
    user's Ltac of the same name, so that every sentence of plain Coq keeps its meaning. *)

val words : string list -> unit Compat.Grammar.Entry.t

val synth : unit Compat.Grammar.Entry.t
(** Accepts [synth] if an argument follows. Alone it is an ordinary tactic name. *)

val cache : unit Compat.Grammar.Entry.t
(** Accepts [with cache (]. A bare [with] may also lead to the next of several Ltac
    definitions. *)
