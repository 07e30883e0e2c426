let wit_words : (Words.t, Util.Empty.t, Util.Empty.t) Genarg.genarg_type = Genarg.make0 "proxima_words"

let () =
  Genprint.register_vernac_print0 wit_words (fun _ -> Genprint.PrinterBasic (fun _ _ -> Pp.mt ()))

let words_ahead = Compat.entry "proxima_words" (fun tokens -> Some (Words.ahead tokens))

let with_words name entry combine =
  Compat.entry name (fun tokens ->
      let words = Words.ahead tokens in
      Option.map (combine words) (Compat.parse entry tokens))

let divert words = Compat.divert_tactic "ProximaSolve" Genarg.(in_gen (rawwit wit_words) words)

let install () = Compat.replace_proof_mode (with_words "tactic_command" G_ltac.tactic_mode divert)

let watched words tactic =
  if Recorder.is_active () && Options.record () then Step_splitter.watched words tactic else tactic

(* Coq would refuse the whole sentence for a cached script that calls a tactic that is gone. *)
let resolvable words tactic =
  if not (List.mem "cache" (Words.names words)) then tactic
  else try Tactic_text.resolve tactic; tactic with e when CErrors.noncritical e -> Step_splitter.without_caches tactic

let run selector info written with_end_tac words ~pstate =
  let written = resolvable words written in
  let is_bare = selector = None && not (Compat.has_ellipsis with_end_tac) in
  let selector = Option.default (Goal_select.get_default_goal_selector ()) selector in
  let global = Compat.is_for_many_goals selector in
  (* Probes would show in what [Info] and the debugger print. *)
  let is_traced = Option.has_some info || Tacinterp.get_debug () <> DebugOff in
  let ast = if is_traced then written else watched words written in
  let tactic = Tacinterp.hide_interp { global; ast } in
  let solve () = ComTactic.solve ~pstate selector ~info tactic ~with_end_tac in
  let is_whole = not global && Step_splitter.is_synth words written in
  let solve () =
    if Document_manager.is_stm () then solve ()
    else Messages.during ~calls:(Step_splitter.synth_calls words written) solve in
  let pstate = Place.during ~is_whole ~is_bare words pstate solve in
  Recorder.after_sentence pstate;
  pstate

let watched_script = with_words "proxima_script" Pltac.tactic_eoi watched
let parse_watched text = Compat.Grammar.parse_string watched_script text
