(** As much of Cap'n Proto's encoding as the generated module [Wire] needs.

    Messages use the standard stream framing, unpacked. The writer makes one
    segment. The reader takes any number, checks every pointer, and copies out
    no more than the message holds. *)

exception Malformed of string

(** [read_frame read] is one whole message of at most 512 MB, where [read n]
    gives exactly the next [n] bytes of a stream. *)
val read_frame : (int -> string) -> string

(** A struct that is being written, and one that is being read. *)
type writer
type reader

type 'a codec = {
  data_words : int;
  pointer_count : int;
  write : writer -> 'a -> unit;
  read : reader -> 'a;
}

(** Raises [Invalid_argument] if an integer does not fit in 32 signed bits, or
    if the message would exceed 512 MB. *)
val encode : 'a codec -> 'a -> string

(** Raises [Malformed], and nothing else. *)
val decode : 'a codec -> string -> 'a

(** Raises [Malformed] for a tag that the named enum or union lacks. *)
val unknown_tag : string -> int -> 'a

(** {1 Fields at an offset in bits} *)

val set_bool : writer -> int -> bool -> unit
val set_int : writer -> int -> int -> unit
val set_tag : writer -> int -> int -> unit

val get_bool : reader -> int -> bool
val get_int : reader -> int -> int
val get_tag : reader -> int -> int

(** {1 Fields behind the pointer with an index} *)

val set_text : writer -> int -> string -> unit
val set_data : writer -> int -> string -> unit
val set_struct : 'a codec -> writer -> int -> 'a -> unit
val set_ints : writer -> int -> int array -> unit
val set_texts : writer -> int -> string list -> unit
val set_data_list : writer -> int -> string list -> unit
val set_structs : 'a codec -> writer -> int -> 'a list -> unit

val get_text : reader -> int -> string
val get_data : reader -> int -> string
val get_struct : 'a codec -> reader -> int -> 'a
val get_ints : reader -> int -> int array
val get_texts : reader -> int -> string list
val get_data_list : reader -> int -> string list
val get_structs : 'a codec -> reader -> int -> 'a list
