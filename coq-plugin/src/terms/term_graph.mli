(** Kernel terms as nodes of the graph in [protocol/proxima.capnp].

    Equal terms become one node. The work is that of the term's graph, not of its tree, and uses
    no stack. Universes and the names of binders are left out. *)

type t
type node = int

val create : unit -> t

val term : t -> Evd.evar_map -> Constr.t -> node

val goal : t -> Evd.evar_map -> Evar.t -> node

val node : t -> Wire.Label.t -> node list -> node

val named : t -> Wire.Label.t -> Names.GlobRef.t -> node list -> node

val open_evars_met : t -> int
(** Grows whenever {!term} or {!goal} meets an open existential variable. *)

val flush : t -> Wire.Graph.t
(** The nodes and texts made since the last flush. *)
