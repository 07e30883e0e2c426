(** Keeps deprecated names out of scripts, by asking Coq whether it would warn of them. *)

val is_name : Libnames.qualid -> bool
(** Returns whether this name of a global is deprecated. *)

val is_in_tactic : string -> bool
(** Returns whether reading this tactic raises a deprecation warning. The bodies of the tactics
    that it calls are not looked at. *)

val running : string -> (unit -> 'a) -> 'a
(** Runs this tactic so that a bare [intuition] in it fails where Coq would warn that it needs its
    deprecated default, which is to use every hint database. *)

val with_flags : string -> (unit -> 'a) -> 'a
(** Runs the function under these flags for warnings. *)
