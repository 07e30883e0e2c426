(** Limits on time and on {!Work} that hold even on tactics that swallow exceptions.

    Wrap a whole search in {!with_deadline}, and each tactic inside it in {!limit}. Coq has one
    timer, which an enclosing [timeout] may be using. It is borrowed for the whole search, so
    that it cannot go off in the middle of a message to the engine. *)

val with_deadline : seconds:float -> (float -> ('a, 'e) result) -> ('a, 'e) result
(** Calls the function with the time of day at which it must stop: the limit, or that of an
    enclosing [timeout] if that is sooner. If it fails for that reason, the [timeout] goes off. *)

type ending =
  | Finished
  | Out_of_work
  | Stalled  (** It took far more time than its work accounts for. *)
  | Late  (** The deadline came. *)

type 'a measured = {
  result : ('a, exn) result option;  (** It is there only if the function has [Finished]. *)
  ending : ending;
  micros : int;  (** This is its work, or its time if it has [Stalled]. *)
}

val measure : seconds:float -> deadline:float -> (unit -> 'a) -> 'a measured
(** Inside {!with_deadline}, runs the function for this much work, which may be [infinity]. Only
    Ctrl-C raises. Limits nest. *)

val limit : seconds:float -> deadline:float -> (unit -> 'a) -> ('a, exn) result option
(** Returns only the result of {!measure}. *)
