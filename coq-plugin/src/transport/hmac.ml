let block_bytes = 64

let primes count =
  let rec from n found =
    if List.length found = count then List.rev found
    else from (n + 1) (if List.exists (fun prime -> n mod prime = 0) found then found else n :: found) in
  Array.of_list (from 2 [])

(* SHA-256's constants are the first 32 bits of the fractions of roots of primes. *)
let fraction root prime = Int64.to_int32 (Int64.of_float (Float.ldexp (root (float_of_int prime)) 32))

let initial = lazy (Array.map (fraction Float.sqrt) (primes 8))

let round_constants = lazy (Array.map (fraction Float.cbrt) (primes 64))

let ( +% ), ( ^% ), ( &% ), ( >>% ) = Int32.(add, logxor, logand, shift_right_logical)

let rotate word bits = Int32.logor (word >>% bits) (Int32.shift_left word (32 - bits))

let schedule message offset =
  let words = Array.make 64 0l in
  let mix word a b c = rotate word a ^% rotate word b ^% (word >>% c) in
  for i = 0 to 63 do
    words.(i) <-
      if i < 16 then String.get_int32_be message (offset + (4 * i))
      else words.(i - 16) +% mix words.(i - 15) 7 18 3 +% words.(i - 7) +% mix words.(i - 2) 17 19 10
  done;
  words

let round state input =
  let a = state.(0) and b = state.(1) and c = state.(2) and d = state.(3) in
  let e = state.(4) and f = state.(5) and g = state.(6) and h = state.(7) in
  let mix word x y z = rotate word x ^% rotate word y ^% rotate word z in
  let first = h +% mix e 6 11 25 +% ((e &% f) ^% (Int32.lognot e &% g)) +% input in
  let second = mix a 2 13 22 +% ((a &% b) ^% (a &% c) ^% (b &% c)) in
  [| first +% second; a; b; c; d +% first; e; f; g |]

let hash text =
  let length = String.length text in
  let padded = Bytes.make ((((length + 8) / block_bytes) + 1) * block_bytes) '\000' in
  Bytes.blit_string (text ^ "\x80") 0 padded 0 (length + 1);
  Bytes.set_int64_be padded (Bytes.length padded - 8) (Int64.of_int (8 * length));
  let message = Bytes.to_string padded in
  let compress state block =
    let inputs = Array.map2 ( +% ) (Lazy.force round_constants) (schedule message (block * block_bytes)) in
    Array.map2 ( +% ) state (Array.fold_left round state inputs) in
  let blocks = List.init (String.length message / block_bytes) Fun.id in
  let digest = Buffer.create 32 in
  Array.iter (Buffer.add_int32_be digest) (List.fold_left compress (Lazy.force initial) blocks);
  Buffer.contents digest

let sha256 ~key message =
  let key = if String.length key > block_bytes then hash key else key in
  let masked mask =
    String.init block_bytes (fun i ->
        Char.chr (mask lxor if i < String.length key then Char.code key.[i] else 0)) in
  Hexadecimal.of_bytes (hash (masked 0x5c ^ hash (masked 0x36 ^ message)))
