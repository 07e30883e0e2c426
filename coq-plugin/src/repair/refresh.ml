let edit ~inlines text (sentence : Sentences.t) (call : Loc.t) ({ cached; found; is_argument } : Synth.success) =
  let replace (start, stop) script : Wire.Mended.t option =
    let start = sentence.base + start in
    let column = start - 1 - Option.default (-1) (String.rindex_from_opt text start '\n') in
    let text = String.concat ("\n" ^ String.make (max 0 column) ' ') (String.split_on_char '\n' script) in
    Some { Mending_log.blank with verdict = Refreshed; start; stop = sentence.base + stop; text } in
  let cache =
    match cached with [] -> None | first :: _ -> Some (first.start, (CList.last cached).stop) in
  match found, cache with
  | Some finish, _ when inlines -> replace (Loc.unloc call) finish.pasted
  | Some finish, Some place -> replace place finish.script
  | None, Some (start, stop) when inlines ->
    let script = String.sub text (sentence.base + start) (stop - start) in
    replace (Loc.unloc call) (if is_argument then "(" ^ script ^ " )" else script)
  | _ -> None

let during ~inlines text (sentence : Sentences.t) run =
  let tactic = Option.bind (Result.to_option sentence.command) Compat.tactic_of_sentence in
  let result, successes = Synth.successes run in
  match Option.map (Step_splitter.synth_calls sentence.words) tactic, successes with
  | Some [ call ], [ success ] -> result, edit ~inlines text sentence call success
  | _ -> result, None
