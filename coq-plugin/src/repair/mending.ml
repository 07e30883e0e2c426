type t = {
  plan : Wire.Plan.t;
  text : string;
  log : Mending_log.t;
  mutable lost : string list;  (* These are the words of the commands that failed. *)
  mutable lacks_library : bool;
  mutable opaque : Names.GlobRef.t list;  (* These were [Defined], and are now admitted. *)
}

type ending =
  | Closed of Vernacstate.t * int
  | Broke of { state : Vernacstate.t; sentence : Sentences.t; error : Sentences.error }
  | Endless of Vernacstate.t

let between text start stop = String.sub text start (stop - start)

(* Only Coq's own document manager can run these commands. The states are from the newest. *)
let undone (sentence : Sentences.t) states =
  let back steps = CList.skipn (max 0 (min steps (List.length states - 1))) states in
  match List.map (fun (word : Words.word) -> word.text) sentence.words with
  | [ "Restart" ] -> Some (back max_int)
  | [ "Undo" ] -> Some (back 1)
  | [ "Undo"; steps ] -> Option.map back (int_of_string_opt steps)
  | [ "Undo"; "To"; step ] -> Option.map (fun step -> back (List.length states - step)) (int_of_string_opt step)
  | _ -> None

(* Runs sentences up to the end of the open proof. *)
let through ?(each = fun _ run -> run ()) file text state offset =
  let rec from states offset =
    let state = List.hd states in
    match Sentences.next state text offset with
    | None -> Endless state
    | Some sentence ->
      match undone sentence states with
      | Some states -> from states sentence.stop
      | None ->
        let kind = Sentences.kind sentence in
        let seconds = match kind with Some (VtQed _) -> None | _ -> Some file.plan.sentence_seconds in
        match each sentence (fun () -> Sentences.run ?seconds state sentence), kind with
        | Error error, _ -> Broke { state; sentence; error }
        | Ok after, _ when not (Sentences.is_in_proof after) -> Closed (after, sentence.stop)
        | Ok after, Some (VtProofStep _) -> from (after :: states) sentence.stop
        | Ok after, _ -> from (after :: List.tl states) sentence.stop in
  from [ state ] offset

let is_wanted { plan; _ } =
  let whole = "." ^ Names.ModPath.to_string (Lib.current_mp ()) ^ "." ^ Open_proof.current_name () in
  plan.only = "" || CString.is_suffix ("." ^ plan.only) whole

let rests_on globals proof =
  let { Proof.sigma; entry; _ } = Proof.data (Declare.Proof.get proof) in
  let statements = List.map (fun (_, _, it) -> EConstr.Unsafe.to_constr it) (Proofview.initial_goals entry) in
  let found = ref false in
  let within global = found := !found || List.exists (Names.GlobRef.CanOrd.equal global) globals; true in
  if globals <> [] then
    ignore (Definitions.clusters (Term_graph.create ()) ~within
              (Names.GlobRef.Set.elements (Term_contents.of_terms sigma statements).globals));
  !found

let is_blocked file (error : Sentences.error) =
  file.lacks_library || List.mem (CList.last (String.split_on_char '.' error.missing)) file.lost

let rec words_between file state start stop =
  match Sentences.next state file.text start with
  | Some sentence when sentence.stop <= stop -> sentence.words @ words_between file state sentence.stop stop
  | _ -> []

let states_theorem words =
  List.exists (fun word -> List.mem word [ "Theorem"; "Lemma"; "Fact"; "Remark"; "Corollary"; "Proposition" ])
    (Words.names words)

(* Commands in the proof, such as [Opaque], have taken effect in the state where it [broke]. *)
let follow file ~opened ~broke ~seconds ~effort ~words ~may_stay_open ~defines steps =
  Compat.resume opened;
  let { Proof.sigma; goals; _ } = Proof.data (Declare.Proof.get (Option.get (Open_proof.current ()))) in
  Compat.resume broke;
  let selector = Goal_select.get_default_goal_selector () in
  let following : Wire.Following.t =
    { script = steps; goals = CArray.map_of_list Evar.repr goals; may_stay_open; defines;
      selects_all = selector = SelectAll; is_strict = selector = SelectAlreadyFocused;
      renames = Mending_log.renames file.log @ file.plan.renames } in
  let question : Conversation.question =
    { seconds; effort; options = Options.search ~is_trial:true; trace = false;
      lemmas = Conversation.existing file.plan.lemmas; cached = words; ltac_variables = [] } in
  match goals with
  | [] -> Ok None
  | goal :: _ -> Result.map Option.make (Conversation.follow question following sigma goal)

(* Returns the first of these entries whose text ends the proof, and the state after it. *)
let first_that_runs file opened =
  List.find_map (fun (entry : Wire.Mended.t Lazy.t) ->
      let entry = Lazy.force entry in
      match through file entry.text opened 0 with Closed (after, _) -> Some (entry, after) | _ -> None)

let mend file ~opened ~broke ~spent (entry : Wire.Mended.t) (closer : Sentences.t) error =
  let steps = between file.text entry.start closer.start and word = Sentences.first_word closer in
  let may_stay_open = word = "Admitted" || word = "Abort" in
  let ending = if word = "Proof" then " Qed." else between file.text closer.start closer.stop in
  let defines = word = "Defined" && not (states_theorem (words_between file opened entry.statement entry.start)) in
  let words = words_between file broke entry.start closer.stop in
  let admitted verdict (entry : Wire.Mended.t) steps =
    lazy (let steps =
            match through file steps opened 0 with
            | Endless state when not may_stay_open && Sentences.is_in_proof state ->
              Stand_in.with_using ~named:(Words.names words) (Option.get (Open_proof.current ())) steps
            | _ -> steps in
          { entry with verdict; text = steps ^ if may_stay_open then ending else "Admitted." }) in
  let without_steps verdict entry =
    let old = if word = "Proof" then between file.text entry.Wire.Mended.start closer.stop else steps in
    [ admitted verdict entry (Stand_in.commented old);
      lazy { entry with verdict; text = Stand_in.commented old ^ " Admitted." } ] in
  Compat.resume opened;
  let proof = Option.get (Open_proof.current ()) in
  match Mending_log.earlier file.log ~start:entry.start with
  | Some { verdict = Abandoned; _ } -> without_steps Unmended { entry with note = "Coq hung or crashed on it." }
  | Some earlier when Mending_log.is_final earlier -> [ lazy earlier ]
  | _ when not (is_wanted file) || (file.plan.outlines_only && word <> "Admitted") -> without_steps Passed entry
  | _ when is_blocked file error || rests_on file.opaque proof -> without_steps Blocked entry
  | _ ->
    (* The steps that work run again, which is not to count against the search. *)
    let plus spent limit = limit + int_of_float (Float.min spent (float_of_int file.plan.sentence_seconds /. 2.)) in
    let seconds = plus (fst spent) file.plan.seconds
    and effort = Option.map (plus (snd spent)) (Options.effort ~is_trial:true) in
    Mending_log.add file.log { entry with millis = 1000 * seconds };
    let followed, usage =
      Usage.during (fun () -> follow file ~opened ~broke ~seconds ~effort ~words ~may_stay_open ~defines steps) in
    let entry = { entry with usage } in
    match followed with
    | Error note -> without_steps EngineFailed { entry with note }
    | Ok None -> without_steps Unmended entry
    | Ok (Some { script; gaps; renames; _ }) ->
      let found = { entry with gaps; renames } in
      (if gaps = [] then [ lazy { found with verdict = Mended; text = script ^ ending } ] else [])
      @ admitted Unmended found script :: without_steps Unmended { entry with gaps }

let leave_out file (sentence : Sentences.t) ~stop (error : Sentences.error) =
  let is_blocked = is_blocked file error || file.opaque <> [] in
  if Option.is_empty (Mending_log.earlier file.log ~start:sentence.start) then
    Mending_log.add file.log
      { Mending_log.blank with
        verdict = (if is_blocked then Blocked else Command); statement = sentence.start; start = sentence.start;
        stop; error = error.message; error_at = error.at };
  let names = Words.names sentence.words in
  file.lost <- List.filter (( <> ) error.missing) names @ file.lost;
  file.lacks_library <- file.lacks_library || List.mem "Require" names

(* Returns the state after the proof that this statement has opened, and where the proof stops. *)
let run_proof file ~before ~opened (statement : Sentences.t) =
  let theorem = Open_proof.current_name () and is_wanted = is_wanted file in
  let time = Unix.gettimeofday () and work = Work.mark () in
  let refreshed = ref [] in
  let each sentence run =
    let result, edits = Refresh.during ~inlines:file.plan.inlines file.text sentence run in
    refreshed := List.rev_append edits !refreshed;
    result in
  let give_up error =
    leave_out file statement ~stop:(String.length file.text) error;
    before, String.length file.text in
  match through ~each file file.text opened statement.stop with
  | Closed (after, stop) ->
    let add (entry : Wire.Mended.t) =
      if is_wanted && Option.is_empty (Mending_log.earlier file.log ~start:entry.start) then
        Mending_log.add file.log { entry with theorem; statement = statement.start } in
    if not file.plan.outlines_only then List.iter add (List.rev !refreshed);
    after, stop
  | Endless _ -> give_up { at = statement.start; message = "The proof has no end."; missing = "" }
  | Broke { state; sentence; error } ->
    match Sentences.end_of_proof state file.text sentence with
    | None -> give_up error
    | Some closer ->
      Compat.resume state;
      let entry =
        { Mending_log.blank with
          theorem; infers_variables = Stand_in.infers_variables (Option.get (Open_proof.current ()));
          statement = statement.start; start = statement.stop; stop = closer.stop;
          error = error.message; error_at = error.at } in
      let spent = Unix.gettimeofday () -. time, Work.since work in
      match first_that_runs file opened (mend file ~opened ~broke:state ~spent entry closer error) with
      | None ->
        leave_out file statement ~stop:closer.stop error;
        before, closer.stop
      | Some (entry, after) ->
        if Mending_log.earlier file.log ~start:entry.start <> Some entry then Mending_log.add file.log entry;
        Compat.resume after;
        if entry.verdict <> Mended && Sentences.first_word closer = "Defined" then
          file.opaque <- Conversation.existing [ theorem ] @ file.opaque;
        after, closer.stop

let rec run_from file state offset =
  match Sentences.next state file.text offset with
  | None -> ()
  | Some sentence ->
    let state, offset =
      match Sentences.run state sentence with
      | Ok opened when Sentences.is_in_proof opened -> run_proof file ~before:state ~opened sentence
      | Ok after -> after, sentence.stop
      | Error error ->
        let next = Sentences.next state file.text sentence.stop in
        let has_proof =
          match Sentences.kind sentence with
          | Some (VtStartProof _) -> true
          | _ -> Option.map Sentences.first_word next = Some "Proof" in
        let closer = if has_proof then Option.bind next (Sentences.end_of_proof state file.text) else None in
        let stop = (Option.default sentence closer).stop in
        leave_out file sentence ~stop error;
        state, stop in
    run_from file state offset

let run plan =
  let plan = Wire.Plan.decode (Hexadecimal.to_bytes plan) in
  let input = open_in_bin plan.source in
  let text = really_input_string input (in_channel_length input) in
  close_in input;
  let file = { plan; text; log = Mending_log.open_at plan.log; lost = []; lacks_library = false; opaque = [] } in
  run_from file (Compat.present_state ()) (if CString.is_prefix "\xEF\xBB\xBF" text then 3 else 0);
  Mending_log.add file.log { Mending_log.blank with verdict = Finished; start = -1 };
  exit 0
