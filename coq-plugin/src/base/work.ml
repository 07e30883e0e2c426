let words_per_second = 2e8

(* This counts words, as a difference of seconds would be rounded by the size of its operands. *)
type mark = float

let mark = Gc.minor_words
let since mark = (Gc.minor_words () -. mark) /. words_per_second

let watch notice =
  let alloc_minor _ = notice (); None in
  match Gc.Memprof.start ~sampling_rate:1e-5 ~callstack_size:0 { Gc.Memprof.null_tracker with alloc_minor } with
  | _ -> true
  | exception Failure _ -> false

let unwatch = Gc.Memprof.stop
