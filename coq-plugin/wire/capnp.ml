exception Malformed of string

let malformed format = Printf.ksprintf (fun why -> raise (Malformed why)) format
let unknown_tag name tag = malformed "%s has no case %d" name tag

(* Every position below is a byte offset in the whole frame. *)

let word = 8
let max_bytes = 512 lsl 20
let max_segments = 512

(* The low two bits of a pointer. *)
let struct_kind = 0
let list_kind = 1
let far_kind = 2

(* How a list pointer names the size of its elements. *)
let byte_elements = 2
let int_elements = 4
let pointer_elements = 6
let struct_elements = 7

let int32_at frame at = Int32.to_int (String.get_int32_le frame at)
let uint32_at frame at = int32_at frame at land 0xffff_ffff

(* Framing *)

let segment_count frame =
  let count = uint32_at frame 0 + 1 in
  if count > max_segments then malformed "a message claims %d segments" count;
  count

let table_bytes frame = (segment_count frame / 2 + 1) * word

(* Where each segment starts, and then where the last one ends. *)
let segment_bounds frame =
  let count = segment_count frame in
  let bounds = Array.make (count + 1) (table_bytes frame) in
  for i = 1 to count do
    bounds.(i) <- bounds.(i - 1) + word * uint32_at frame (4 * i)
  done;
  if bounds.(count) > max_bytes then
    malformed "a message claims %d bytes, over 512 MB" bounds.(count);
  bounds

let last bounds = bounds.(Array.length bounds - 1)

let read_frame read =
  let extend start size =
    let missing = size - String.length start in
    if missing = 0 then start else start ^ read missing
  in
  let head = read word in
  let table = extend head (table_bytes head) in
  extend table (last (segment_bounds table))

type arena = { mutable bytes : Bytes.t; mutable used : int }
type writer = { arena : arena; data_at : int; pointers_at : int }

type message = { frame : string; bounds : int array; mutable unread : int }

type reader = {
  message : message;
  segment : int;
  start : int;
  data_bytes : int;
  pointers : int;
}

type 'a codec = {
  data_words : int;
  pointer_count : int;
  write : writer -> 'a -> unit;
  read : reader -> 'a;
}

(* Writing *)

(* Zeroed space for [size] bytes, padded to whole words. *)
let allocate arena size =
  let start = arena.used in
  let used = start + (size + word - 1) / word * word in
  if used > max_bytes then invalid_arg "Capnp.encode: a message is over 512 MB";
  if used > Bytes.length arena.bytes then begin
    let bytes = Bytes.make (max used (2 * Bytes.length arena.bytes)) '\000' in
    Bytes.blit arena.bytes 0 bytes 0 start;
    arena.bytes <- bytes
  end;
  arena.used <- used;
  start

let put_bits arena at bits = Bytes.set_int32_le arena.bytes at (Int32.of_int bits)

let put_int arena at value =
  if value < -0x8000_0000 || value > 0x7fff_ffff then
    invalid_arg (Printf.sprintf "Capnp.encode: %d is not an Int32" value);
  put_bits arena at value

let put_pointer arena at ~kind ~offset ~shape =
  put_bits arena at ((offset lsl 2) lor kind);
  put_bits arena (at + 4) shape

(* Allocates an object and makes the pointer [at] refer to it. *)
let attach arena at ~kind ~shape size =
  let start = allocate arena size in
  put_pointer arena at ~kind ~offset:((start - at) / word - 1) ~shape;
  start

let attach_list arena at ~elements ~count size =
  attach arena at ~kind:list_kind ~shape:((count lsl 3) lor elements) size

let pointer_of out index = out.pointers_at + word * index
let struct_shape codec = codec.data_words lor (codec.pointer_count lsl 16)
let struct_bytes codec = word * (codec.data_words + codec.pointer_count)

let fill codec arena start value =
  let pointers_at = start + word * codec.data_words in
  codec.write { arena; data_at = start; pointers_at } value

let put_struct codec arena at value =
  let shape = struct_shape codec in
  let start = attach arena at ~kind:struct_kind ~shape (struct_bytes codec) in
  fill codec arena start value

let put_blob ~terminator arena at blob =
  let count = String.length blob + terminator in
  let start = attach_list arena at ~elements:byte_elements ~count count in
  Bytes.blit_string blob 0 arena.bytes start (String.length blob)

let put_blobs ~terminator arena at blobs =
  let count = List.length blobs in
  let start = attach_list arena at ~elements:pointer_elements ~count (word * count) in
  List.iteri (fun i blob -> put_blob ~terminator arena (start + word * i) blob) blobs

let set_bool out bit value =
  let bytes = out.arena.bytes and at = out.data_at + bit / 8 in
  if value then Bytes.set_uint8 bytes at (Bytes.get_uint8 bytes at lor (1 lsl (bit mod 8)))

let set_int out bit value = put_int out.arena (out.data_at + bit / 8) value
let set_tag out bit tag = Bytes.set_uint16_le out.arena.bytes (out.data_at + bit / 8) tag
let set_text out index = put_blob ~terminator:1 out.arena (pointer_of out index)
let set_data out index = put_blob ~terminator:0 out.arena (pointer_of out index)
let set_texts out index = put_blobs ~terminator:1 out.arena (pointer_of out index)
let set_data_list out index = put_blobs ~terminator:0 out.arena (pointer_of out index)
let set_struct codec out index = put_struct codec out.arena (pointer_of out index)

let set_ints out index values =
  let count = Array.length values and at = pointer_of out index in
  let start = attach_list out.arena at ~elements:int_elements ~count (4 * count) in
  for i = 0 to count - 1 do
    put_int out.arena (start + 4 * i) values.(i)
  done

(* The pointer counts words; a tag before the elements counts them. *)
let set_structs codec out index values =
  let length = List.length values and each = struct_bytes codec in
  let size = length * each and at = pointer_of out index in
  let count = size / word in
  let tag = attach_list out.arena at ~elements:struct_elements ~count (word + size) in
  put_pointer out.arena tag ~kind:struct_kind ~offset:length ~shape:(struct_shape codec);
  List.iteri (fun i value -> fill codec out.arena (tag + word + i * each) value) values

let encode codec value =
  let arena = { bytes = Bytes.make 1024 '\000'; used = 0 } in
  let table = allocate arena word in
  put_struct codec arena (allocate arena word) value;
  put_bits arena (table + 4) (arena.used / word - 1);
  Bytes.sub_string arena.bytes 0 arena.used

(* Reading *)

(* What a pointer refers to, once far pointers have been followed. *)
type target = { home : int; first : int; kind : int; shape : int }

let check_within message segment start size =
  if start < message.bounds.(segment) || start + size > message.bounds.(segment + 1) then
    malformed "a pointer leaves its segment"

(* Pointers may overlap, so bounds alone would let a small message decode to a huge value. *)
let afford message size =
  message.unread <- message.unread - size;
  if message.unread < 0 then malformed "its lists claim more than it holds"

let kind_at message at = int32_at message.frame at land 3

let near message home at =
  let first = at + word + word * (int32_at message.frame at asr 2) in
  { home; first; kind = kind_at message at; shape = uint32_at message.frame (at + 4) }

let far message at =
  let segment = uint32_at message.frame (at + 4) in
  if kind_at message at <> far_kind || segment >= Array.length message.bounds - 1 then
    malformed "a far pointer names no segment";
  segment, message.bounds.(segment) + word * (uint32_at message.frame at lsr 3)

let follow_far message at =
  let segment, pad = far message at in
  let is_double = int32_at message.frame at land 4 <> 0 in
  check_within message segment pad (if is_double then 2 * word else word);
  if is_double then
    let home, first = far message pad in
    { (near message segment (pad + word)) with home; first }
  else near message segment pad

(* [None] for a null pointer, and for a field that the sender's schema lacks. *)
let follow input index ~kind =
  let message = input.message and at = input.start + input.data_bytes + word * index in
  if index >= input.pointers || Int64.equal (String.get_int64_le message.frame at) 0L then None
  else
    let target =
      if kind_at message at = far_kind then follow_far message at
      else near message input.segment at
    in
    if target.kind <> kind then malformed "a pointer is of the wrong kind";
    Some target

let follow_list input index ~elements ~size =
  match follow input index ~kind:list_kind with
  | None -> None
  | Some target ->
    if target.shape land 7 <> elements then malformed "a list has the wrong elements";
    let count = target.shape lsr 3 in
    check_within input.message target.home target.first (size count);
    afford input.message (size count);
    Some (target, count)

let shaped message segment start shape =
  { message; segment; start; data_bytes = word * (shape land 0xffff); pointers = shape lsr 16 }

let only_pointers message segment start pointers =
  { message; segment; start; data_bytes = 0; pointers }

let size_of input = input.data_bytes + word * input.pointers
let has input bit = bit / 8 < input.data_bytes

let get_bool input bit =
  has input bit
  && String.get_uint8 input.message.frame (input.start + bit / 8) land (1 lsl (bit mod 8)) <> 0

let get_int input bit =
  if has input bit then int32_at input.message.frame (input.start + bit / 8) else 0

let get_tag input bit =
  if has input bit then String.get_uint16_le input.message.frame (input.start + bit / 8) else 0

let get_data input index =
  match follow_list input index ~elements:byte_elements ~size:Fun.id with
  | None -> ""
  | Some (list, count) -> String.sub input.message.frame list.first count

let get_text input index =
  let frame = input.message.frame in
  match follow_list input index ~elements:byte_elements ~size:Fun.id with
  | None -> ""
  | Some (list, count) ->
    if count = 0 || frame.[list.first + count - 1] <> '\000' then
      malformed "a text is not terminated";
    String.sub frame list.first (count - 1)

let get_ints input index =
  match follow_list input index ~elements:int_elements ~size:(fun count -> 4 * count) with
  | None -> [||]
  | Some (list, count) ->
    Array.init count (fun i -> int32_at input.message.frame (list.first + 4 * i))

let get_blobs get input index =
  match follow_list input index ~elements:pointer_elements ~size:(fun count -> word * count) with
  | None -> []
  | Some (list, count) ->
    List.init count (get (only_pointers input.message list.home list.first count))

let get_texts = get_blobs get_text
let get_data_list = get_blobs get_data

let get_struct codec input index =
  match follow input index ~kind:struct_kind with
  | None -> codec.read { input with data_bytes = 0; pointers = 0 }
  | Some target ->
    let fields = shaped input.message target.home target.first target.shape in
    check_within input.message target.home target.first (size_of fields);
    codec.read fields

let get_structs codec input index =
  let message = input.message in
  let size words = word * (words + 1) in
  match follow_list input index ~elements:struct_elements ~size with
  | None -> []
  | Some (list, words) ->
    let count = uint32_at message.frame list.first lsr 2 in
    let shape = uint32_at message.frame (list.first + 4) in
    let head = shaped message list.home (list.first + word) shape in
    let each = size_of head in
    if kind_at message list.first <> struct_kind || count * max word each > word * words then
      malformed "a list's tag does not match its size";
    List.init count (fun i -> codec.read { head with start = head.start + i * each })

let decode codec frame =
  let size = String.length frame in
  if size < word || size < table_bytes frame || size <> last (segment_bounds frame) then
    malformed "its %d bytes do not match its segment table" size;
  let message = { frame; bounds = segment_bounds frame; unread = size } in
  check_within message 0 message.bounds.(0) word;
  get_struct codec (only_pointers message 0 message.bounds.(0) 1) 0
