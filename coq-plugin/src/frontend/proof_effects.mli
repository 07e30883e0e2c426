(** What a proof does to its theorem and to later files, beside proving it.

    When a section ends, a theorem takes the variables that its proof mentions, and an open goal
    mentions them all. A proof may also constrain universes that other files rely on. *)

val admitted_variables : Declare.Proof.t -> string list option
(** Returns the section's variables that [Admitted] would give the theorem now, beyond those of its
    statement. It is [None] outside a section, and after [Proof using]. *)

val start : pstate:Declare.Proof.t option -> unit
(** Notes the goals and the universes before a proof's first step. *)

val finish : pstate:Declare.Proof.t option -> unit
(** Prints the proof's [Effects] message, after its last step. *)
