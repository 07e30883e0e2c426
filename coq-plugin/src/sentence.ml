let wit_words : (Words.t, unit, unit) Genarg.genarg_type = Genarg.make0 "proxima_words"

let () =
  Genprint.register_vernac_print0 wit_words (fun _ -> Genprint.PrinterBasic (fun _ _ -> Pp.mt ()))

let words_ahead = Pcoq.Entry.of_parser "proxima_words" { parser_fun = Words.ahead }

let with_words name entry combine =
  Pcoq.Entry.of_parser name
    { parser_fun = (fun stream ->
          let words = Words.ahead stream in
          combine words (Pcoq.Entry.parse_token_stream entry stream)) }

let divert words : Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr = function
  | VernacExtend (("VernacSolve", 0), arguments) ->
    let spelling = Genarg.in_gen (Genarg.rawwit wit_words) words in
    VernacExtend (("ProximaSolve", 0), arguments @ [ spelling ])
  | other -> other

let install () =
  let sentence = with_words "tactic_command" G_ltac.tactic_mode divert in
  ignore (Pvernac.register_proof_mode "Classic" sentence)

let watched words tactic =
  if Recorder.is_recording () then Steps.watched words tactic else tactic

let run selector info tactic with_end_tac words ~pstate =
  let is_bare = selector = None && not with_end_tac in
  let selector = Option.default (Goal_select.get_default_goal_selector ()) selector in
  let global = match selector with SelectAll | SelectList _ -> true | _ -> false in
  (* Probes would show in what [Info] and the debugger print. *)
  let is_traced = Option.has_some info || Tacinterp.get_debug () <> DebugOff in
  let ast = if is_traced then tactic else watched words tactic in
  let tactic = Tacinterp.hide_interp { global; ast } in
  let solve () = ComTactic.solve ~pstate selector ~info tactic ~with_end_tac in
  let pstate = if is_bare then Bullets.during words pstate solve else solve () in
  Recorder.after_sentence pstate;
  pstate

let parse text = Pcoq.parse_string Pltac.tactic_eoi text

let watched_script = with_words "proxima_script" Pltac.tactic_eoi watched
let parse_watched text = Pcoq.parse_string watched_script text
