(** Runs an author's sentences for the engine's follower. Unlike the search's {!Executor}, it runs a
    tactic on many goals at once, keeps a shelf, lets a step do nothing or give up, and says why one fails.

    A state is known by its number, and 0 is the first. A goal is known by its existential variable. *)

type t

val create : deadline:float -> warnings:string -> Evd.evar_map -> t
(** Steps run under these [warnings], since the user's build may make errors of some. *)

val advance : t -> Wire.Advance.t -> Wire.Advanced.t

val state : t -> int -> Evd.evar_map

val missing_name : exn -> string
(** Returns the name that an error says does not exist, or the empty text. *)
