(** Reads and writes the literals of [nat], [N] and [Z]. *)

val integer : Z.t -> Constr.t option
(** Returns the literal of type [Z], unless that type is not loaded. *)

val boundaries : Constr.t list -> (Constr.types * Constr.t) list
(** Returns the large literals in these terms and their neighbours, each with its type. For
    [x mod 256] these are 255, 256 and 257. *)
