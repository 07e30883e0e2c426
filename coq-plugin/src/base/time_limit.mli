(** Time limits that hold even on tactics that swallow exceptions.

    Wrap a whole search in {!with_deadline}, and each tactic inside it in {!limit}. Coq has one
    timer, which an enclosing [timeout] may be using. It is borrowed for the whole search, so
    that it cannot go off in the middle of a message to the engine. *)

val with_deadline : seconds:float -> (float -> ('a, 'e) result) -> ('a, 'e) result
(** Calls the function with the time of day at which it must stop: the limit, or that of an
    enclosing [timeout] if that is sooner. If it fails for that reason, the [timeout] goes off. *)

val limit : seconds:float -> deadline:float -> (unit -> 'a) -> ('a, exn) result option
(** Inside {!with_deadline}, runs the function for this much processor time. [None] if the time
    ran out. Only Ctrl-C raises. Limits nest. *)
