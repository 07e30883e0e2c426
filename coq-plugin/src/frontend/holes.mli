(** Fills the holes of an admitted proof: the goals that reach an [admit], and those that it leaves. *)

type hole = {
  admit : int;  (** which one the goal reached, or -1 *)
  level : int;
  state : Evd.evar_map;  (** Its script will run in this state. *)
  goal : Evar.t;
  generated : string list;  (** Coq made up these names in the sentence of the [admit]. *)
}

val shelf : int
(** This is the level of a shelved goal. *)

val fill : seconds:int -> string -> Declare.Proof.t -> defines_data:bool -> hole list -> unit
(** Tries the tactic on each hole, and reports them in their order. Holes that share existential
    variables are solved together, when the first of them is reached. *)
