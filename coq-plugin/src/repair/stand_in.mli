(** Words an admitted proof that stands in for one that could not be mended. *)

val commented : string -> string
(** Returns a proof's steps as a comment. *)

val infers_variables : Declare.Proof.t -> bool
(** Returns whether the steps of this proof decide which variables of a section its theorem takes. *)

val with_using : named:string list -> Declare.Proof.t -> string -> string
(** In a section, [Admitted] takes every variable, where the lost proof took only those that it used.
    This guesses them from the steps that work and from the [named] ones, and puts the guess after the
    word [Proof] of these steps. *)
