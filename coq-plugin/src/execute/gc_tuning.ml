let megabytes count = count * 1024 * 1024 / (Sys.word_size / 8)

(* This holds what some ten tactics allocate. Little of it is alive between two of them. *)
let cached_words = float_of_int (megabytes 4)

(* The first collection also moves all that Coq has loaded lately, which can take a tenth of a
   second. An easy goal is proved before it. *)
let first_words = float_of_int (megabytes 32)

(* Resizing the minor heap costs a tenth of a second, and tactics allocate this much in about ten. *)
let long_search_words = 1.2e9

let frugal (settings : Gc.control) =
  { settings with
    minor_heap_size = min settings.minor_heap_size (megabytes 32);
    space_overhead = min settings.space_overhead 60 }

let most_growth = megabytes 256

(* With fewer states it is garbage that fills the heap, and starting again would not help. *)
let fewest_states = 4000

type search = {
  words_at_start : float;
  mutable next_collection : float;
  mutable former_settings : Gc.control option;
  mutable heap_limit : int;
  mutable most_states : int;
}

let current : search option ref = ref None

let heap_words () = (Gc.quick_stat ()).heap_words

let collect search =
  Gc.minor ();
  search.next_collection <- Gc.minor_words () +. cached_words;
  if Gc.minor_words () -. search.words_at_start > long_search_words
  && Option.is_empty search.former_settings then begin
    let settings = Gc.get () in
    search.former_settings <- Some settings;
    Gc.set (frugal settings)
  end

let between_tactics () =
  match !current with
  | Some search when Gc.minor_words () > search.next_collection -> collect search
  | _ -> ()

(* The heap does not shrink, since compacting it would stop Coq for seconds. The next round reuses it. *)
let is_full ~states =
  match !current with
  | Some search when states >= fewest_states ->
    if heap_words () > search.heap_limit then begin
      search.heap_limit <- heap_words ();
      search.most_states <- states * 3 / 4
    end;
    states >= search.most_states
  | _ -> false

let during f =
  let words = Gc.minor_words () in
  let search =
    { words_at_start = words; next_collection = words +. first_words; former_settings = None;
      heap_limit = heap_words () + most_growth; most_states = max_int } in
  let restore () =
    current := None;
    Option.iter Gc.set search.former_settings in
  current := Some search;
  Util.try_finally f () restore ()
