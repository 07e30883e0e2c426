type t = {
  command : (Vernacexpr.vernac_control, Exninfo.iexn) result;
  words : Words.t;
  base : int;
  start : int;
  stop : int;
}

type error = { at : int; message : string; missing : string }

let is_in_proof state =
  Compat.resume state;
  Option.has_some (Open_proof.current ())

let words_ahead = Compat.entry "proxima_words_ahead" (fun tokens -> Some (Words.ahead tokens))

let read ~base text =
  let words = try Compat.Grammar.parse_string words_ahead text with e when CErrors.noncritical e -> [] in
  Script_syntax.first_sentence text
  |> Option.map (fun (command, start, stop) -> { command; words; base; start = base + start; stop = base + stop })

(* Copying all the rest for each sentence would be quadratic. *)
let usual_bytes = 4096

let next state text base =
  ignore (Pvernac.main_entry (if is_in_proof state then Some (Compat.default_proof_mode ()) else None));
  let rest = String.length text - base in
  match read ~base (String.sub text base (min usual_bytes rest)) with
  | Some { command = Ok _; stop; _ } as sentence when stop < base + usual_bytes -> sentence
  | _ -> read ~base (String.sub text base rest)

let error sentence (e, info) =
  let at = Option.cata (fun (place : Loc.t) -> sentence.base + place.bp) sentence.start (Loc.get_loc info) in
  { at = (if sentence.start <= at && at < sentence.stop then at else sentence.start);
    message = Proof_check.explain e; missing = Stepper.missing_name e }

let run ?seconds state sentence =
  let interpret () =
    match sentence.command with
    | Error e -> Error (error sentence e)
    | Ok command ->
      try Ok (Compat.interpret state command)
      with e when CErrors.noncritical e || e == Stack_overflow -> Error (error sentence (Exninfo.capture e)) in
  match seconds with
  | None -> interpret ()
  | Some limit ->
    let seconds = float_of_int limit in
    let limited deadline = Ok (Time_limit.limit ~seconds:infinity ~deadline interpret) in
    match Time_limit.with_deadline ~seconds limited with
    | Ok (Some (Ok result)) -> result
    | Ok (Some (Error e)) -> Error (error sentence (e, Exninfo.null))
    | Ok None | Error () ->
      let message = Printf.sprintf "The sentence ran past %d s. If it needs more, raise --sentence-timeout." limit in
      Error { at = sentence.start; message; missing = "" }

let kind sentence =
  try Option.map Vernac_classifier.classify_vernac (Result.to_option sentence.command)
  with e when CErrors.noncritical e -> None

let first_word sentence = match sentence.words with word :: _ -> word.text | [] -> ""

let end_of_proof state text sentence =
  let rec find depth sentence =
    let go depth = Option.bind (next state text sentence.stop) (find depth) in
    match kind sentence with
    | Some (VtQed _) -> if depth = 0 then Some sentence else go (depth - 1)
    | Some (VtStartProof _) -> go (depth + 1)
    | _ -> go depth in
  find 0 sentence
