(** Finds out where the script that takes the place of a [synth] will stand: as a part of a sentence,
    as a whole one, or as several under bullets. *)

val alone_on : Declare.Proof.t -> (unit -> 'a) -> 'a
(** Runs the function as if it were a sentence that is only [synth]. *)

val shared : generated:string list -> (unit -> 'a) -> 'a
(** Runs the function for one of several goals that reach one place. Its script will be tried on the
    others too, so it must not cite the names that Coq has made up on the way there. *)

val made_up : Evd.evar_map -> Evar.t -> string list
(** Returns the names of the goal that the running sentence has brought in without spelling them. *)

val generated_names : unit -> string list

val during : is_whole:bool -> is_bare:bool -> Words.t -> Declare.Proof.t -> (unit -> 'a) -> 'a
(** Runs a sentence on this proof. It [is_whole] if it runs [synth] on one goal and nothing else, and
    [is_bare] if it has neither a selector nor an ellipsis. *)

val is_argument : unit -> bool
(** Returns whether [synth] is only a part of the running sentence. *)

val ltac_variables : Tacinterp.interp_sign -> string list
(** Returns the names that may be variables of Ltac there, and so would capture a script's own. *)

val bullets : unit -> string list
(** Returns the bullets that focus a goal and are not in use. There are none unless [synth] is the whole
    of a bare sentence, and its goal is the only one in focus or on the shelf. *)
