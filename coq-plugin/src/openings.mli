(** Lookaheads for Proxima's syntax. They consume nothing and make no keyword, and they yield to a
    user's Ltac of the same name, so that every sentence of plain Coq keeps its meaning. *)

val words : string list -> unit Pcoq.Entry.t

val synth : unit Pcoq.Entry.t
(** [synth] with an argument. Alone it is an ordinary tactic name. *)

val cache : unit Pcoq.Entry.t
(** [with cache (], as [with] may also lead to the next of several Ltac definitions. *)
