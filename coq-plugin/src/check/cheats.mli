(** Constants whose statement yields every goal, such as [False] or [forall P, P]. *)

type t

val create : allowed:Names.GlobRef.t list -> t
(** [allowed] are those that the user named. *)

val find : t -> Names.GlobRef.Set.t -> Names.GlobRef.t option
(** A section's [Let] counts if it is made of one. Only inside {!Time_limit.with_deadline}. *)
