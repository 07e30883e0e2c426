let replace text (sentence : Sentences.t) (start, stop) script : Wire.Mended.t =
  let start = sentence.base + start in
  let column = start - 1 - Option.default (-1) (String.rindex_from_opt text start '\n') in
  let text = String.concat ("\n" ^ String.make (max 0 column) ' ') (String.split_on_char '\n' script) in
  { Mending_log.blank with verdict = Refreshed; start; stop = sentence.base + stop; text }

(* A call succeeds once for each goal that reaches it. *)
let edit ~inlines text (sentence : Sentences.t) call (successes : Synth.success list) =
  match successes with
  | [] -> None
  | _ when not inlines && List.for_all (fun (it : Synth.success) -> Option.is_empty it.found) successes -> None
  | { cached; is_argument; found; _ } :: _ ->
    let cache = match cached with [] -> None | first :: _ -> Some (first.start, (CList.last cached).stop) in
    let old = Option.cata (fun (start, stop) -> String.sub text (sentence.base + start) (stop - start)) "" cache in
    let script (it : Synth.success) = Option.cata (fun (finish : Wire.Finish.t) -> finish.script) old it.found in
    let pasted script = if inlines && is_argument then "(" ^ script ^ " )" else script in
    let script =
      match CList.uniquize (List.map script successes), found with
      | [ _ ], Some finish when inlines -> finish.pasted
      | [ script ], _ -> pasted script
      | scripts, _ -> pasted ("solve [" ^ String.concat " | " scripts ^ "]") in
    Option.map (fun place -> replace text sentence place script) (if inlines then Some call else cache)

let during ~inlines text (sentence : Sentences.t) run =
  let tactic = Option.bind (Result.to_option sentence.command) Compat.tactic_of_sentence in
  let result, successes = Synth.successes run in
  let at place = List.rev (List.filter (fun (it : Synth.success) -> it.call = place) successes) in
  let edit_at ((start, stop) as call) =
    let is_bare = String.sub text (sentence.base + start) (stop - start) = "synth" in
    edit ~inlines text sentence call (match at (Some call) with [] when is_bare -> at None | own -> own) in
  let calls = Option.cata (Step_splitter.synth_calls sentence.words) [] tactic in
  result, List.filter_map edit_at (List.sort_uniq compare (List.map Loc.unloc calls))
