(** Converts kernel terms to nodes of the graph in [protocol/proxima.capnp].

    Convert with {!term} or {!goal}, and then {!flush} what is new into a message. Equal terms
    become one node, so a hypothesis that a thousand goals share is sent once. The work is that
    of the term's size in memory, not of its tree, and uses no stack. Universes and the names of
    binders are left out. *)

type t
type node = int

val create : unit -> t

val term : t -> Evd.evar_map -> Constr.t -> node

val goal : t -> Evd.evar_map -> Evar.t -> node

val node : t -> Wire.Label.t -> node list -> node

val named : t -> Wire.Label.t -> Names.GlobRef.t -> node list -> node

val open_evars_met : t -> int
(** Returns a count that grows whenever {!term} or {!goal} meets an open existential variable. *)

val flush : t -> Wire.Graph.t
(** Returns the nodes and texts that were made since the last flush. *)
