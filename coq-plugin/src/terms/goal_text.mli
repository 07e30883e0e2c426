(** A goal as Coq prints it, which is what the text transformer reads.

    There is a line [name : type] for each hypothesis, from the oldest, and then a line that starts
    with [|-]. Old hypotheses that no model would have room for are left out, and a huge term is
    printed as [...]. *)

type t
(** Remembers the hypotheses that it has printed, since most stay from one goal to the next. *)

val create : ?characters:int -> unit -> t
(** A goal gets about this many [characters], by default as many as the transformer reads. *)

val print : t -> Evd.evar_map -> Evar.t -> string

val term : ?most_nodes:int -> Environ.env -> Evd.evar_map -> EConstr.t -> string option
(** Prints one term on one line, unless it is huge. *)
