open Tacexpr

let node form (start, stop) children : Wire.Part.t list =
  { form; start; stop; children = List.length children } :: List.concat children

let place (tactic : raw_tactic_expr) = Loc.unloc (Option.get tactic.loc)

(* Widens the place inside an [assert] to its verb, and to the end of its parentheses. *)
let around_assert text (start, stop) =
  let rec back is_over at = if at > 0 && is_over text.[at - 1] then back is_over (at - 1) else at in
  let word_before at = back (fun c -> 'a' <= c && c <= 'z') (back (fun c -> c <= ' ') at) in
  let verb = word_before (String.rindex_from text start '(') in
  let start = if String.sub text verb 5 = "proof" then word_before verb else verb in
  let rec close depth at =
    if at >= stop && depth = 0 then at
    else close (depth + match text.[at] with '(' -> 1 | ')' -> -1 | _ -> 0) (at + 1) in
  start, close 0 start

let span text tactic =
  Option.cata (fun inner -> around_assert text (Loc.unloc inner)) (place tactic) (Ltac_syntax.inside_assert tactic)

let inside notation =
  let found = ref [] in
  ignore (Ltac_syntax.map_notation (fun inner -> found := inner :: !found; inner) notation);
  List.hd (List.sort (fun one other -> compare (place one) (place other)) !found)

let rec tree text (tactic : raw_tactic_expr) =
  let start, stop = span text tactic and each = List.map (tree text) in
  let own = String.sub text start (max 0 (stop - start)) in
  let followed first form children =
    let rec skip at = if String.contains " \t\r\n" text.[at] then skip (at + 1) else at in
    let rest = skip (String.index_from text (snd (span text first)) ';' + 1), stop in
    node Sequence (start, stop) [ tree text first; node form rest children ] in
  match tactic.v, Ltac_syntax.notation tactic with
  | TacId [], _ when own <> "idtac" -> node Tight (min start stop, min start stop) []
  | TacThen (first, second), _ -> node Sequence (start, stop) (each [ first; second ])
  | TacThens (first, (_ :: _ as cases)), _ -> followed first Branches (each cases)
  | (TacThens (first, []) | TacThens3parts (first, _, _, _)), _ -> followed first Postfix []
  | _, Some Sequence -> followed (inside tactic) Postfix []
  | _, Some (Closing _) -> node Closing (start, stop) [ tree text (inside tactic) ]
  | TacTry inner, _ -> node Trying (start, stop) [ tree text inner ]
  | TacSolve (_ :: _ as ways), _ -> node Solving (start, stop) (each ways)
  | TacSelect (_, inner), _ -> node Selecting (start, stop) [ tree text inner ]
  | (TacDispatch _ | TacExtendTac _), _ -> node Postfix (start, stop) []
  | _ when Tactic_text.swallows_semicolon own -> node Swallowing (start, stop) []
  | (TacAtom _ | TacAlias _ | TacML _ | TacArg _ | TacId _), _ -> node Tight (start, stop) []
  | _ -> node Loose (start, stop) []

(* A plugin's notation may give its parts no places. *)
let or_step whole parts = try parts () with e when CErrors.noncritical e -> node Swallowing whole []

let sentence =
  Compat.entry "proxima_script_sentence" @@ fun tokens ->
  if Compat.peek tokens 0 = EOI then Some None else
    let start, _ = Compat.span tokens 0 in
    Compat.parse Pvernac.Vernac_.vernac_control tokens
    |> Option.map (fun command -> Some (Ok command, start, snd (Compat.span tokens (-1))))

let up_to_period =
  Compat.entry "proxima_up_to_period" @@ fun tokens ->
  let rec stop index =
    match Compat.peek tokens index with
    | Tok.KEYWORD ("." | "...") -> snd (Compat.span tokens index)
    | EOI -> snd (Compat.span tokens (index - 1))
    | _ -> stop (index + 1) in
  let stop = stop 0 in
  Some (fst (Compat.span tokens 0), stop)

(* Coq's lexer refuses a symbol whose notation is gone. *)
let rec after_period text at =
  if at >= String.length text || (text.[at - 1] = '.' && text.[at] <= ' ') then min at (String.length text)
  else after_period text (at + 1)

let first_sentence text =
  try Compat.Grammar.parse_string sentence text
  with e when CErrors.noncritical e ->
    let error = Error (Exninfo.capture e) in
    match Compat.Grammar.parse_string up_to_period text with
    | start, stop -> Some (error, start, stop)
    | exception e when CErrors.noncritical e ->
      let rec blank at = if text.[at] <= ' ' then blank (at + 1) else at in
      Some (error, blank 0, after_period text (blank 0 + 1))

let rec before_period text stop = if stop > 0 && text.[stop - 1] = '.' then before_period text (stop - 1) else stop

let parts_of text command start stop =
  let whole = start, max start (before_period text stop) in
  or_step whole @@ fun () ->
  match Compat.tactic_of_sentence (Result.get_ok command) with
  | None -> node (if snd whole = stop then Focus else Command) whole []
  | Some tactic ->
    let parts = tree text tactic in
    if String.contains (String.sub text start (fst (span text tactic) - start)) ':' then node Selecting whole [ parts ]
    else { (List.hd parts) with start; stop = snd whole } :: List.tl parts

let rec sentences text offset =
  let rest = String.sub text offset (String.length text - offset) in
  match first_sentence rest with
  | None -> []
  | Some (command, start, stop) ->
    let move (part : Wire.Part.t) = { part with start = part.start + offset; stop = part.stop + offset } in
    List.map move (parts_of rest command start stop) @ sentences text (offset + stop)

let parse ({ text; is_proof } : Wire.ParseScript.t) : Wire.Syntax.t =
  if is_proof then begin
    ignore (Pvernac.main_entry (Pvernac.lookup_proof_mode "Classic"));
    { parts = sentences text 0 }
  end
  else { parts = or_step (0, String.length text) (fun () -> tree text (Tactic_text.parse text)) }
