(** Has Coq's parser take a script apart for the engine, which never parses one itself.

    [split; [auto | now left]] gives a sequence of a step and two branches. A tactical that the engine
    has no use for, such as [repeat], stays one step. *)

val parse : Wire.ParseScript.t -> Wire.Syntax.t
(** What does not parse becomes one step, which will fail when it runs. *)

val sentence : Compat.tokens -> (Vernacexpr.vernac_control * int * int) option
(** Reads one sentence, and gives the bytes at which it starts and stops. *)

val skip_sentence : Compat.tokens -> int * int
(** Returns where the next sentence would start and stop, from its tokens alone. *)
