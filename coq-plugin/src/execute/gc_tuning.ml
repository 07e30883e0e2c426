let small_minor_words = 1024 * 1024

(* Resizing costs a tenth of a second, and tactics allocate this much in about ten. *)
let long_search_words = 1.2e9

type search = { words_at_start : float; mutable former_minor_words : int option }

let current : search option ref = ref None

let resize words = Gc.set { (Gc.get ()) with minor_heap_size = words }

let adjust () =
  match !current with
  | Some ({ former_minor_words = None; words_at_start } as search)
    when Gc.minor_words () -. words_at_start > long_search_words ->
    let former = (Gc.get ()).minor_heap_size in
    if former > small_minor_words then begin
      search.former_minor_words <- Some former;
      resize small_minor_words
    end
  | _ -> ()

let during f =
  let search = { words_at_start = Gc.minor_words (); former_minor_words = None } in
  let restore () =
    current := None;
    Option.iter resize search.former_minor_words in
  current := Some search;
  Util.try_finally f () restore ()
