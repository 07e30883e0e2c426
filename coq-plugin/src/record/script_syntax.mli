(** Has Coq's parser take a script apart for the engine, which never parses one itself.

    [split; [auto | now left]] gives a sequence of a step and two branches. A tactical that the engine
    has no use for, such as [repeat], stays one step. *)

val parse : Wire.ParseScript.t -> Wire.Syntax.t
(** What does not parse becomes one step, which will fail when it runs. *)

val first_sentence : string -> ((Vernacexpr.vernac_control, Exninfo.iexn) result * int * int) option
(** Returns a text's first sentence or its syntax error, with the bytes at which it starts and stops. It
    reads tactics in the proof mode that Coq's parser was last given. *)
