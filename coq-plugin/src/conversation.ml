type question = {
  seconds : int;
  trace : bool;
  lemmas : Names.GlobRef.t list;
  cached_steps : string list;
}

let libraries engine =
  let learnt = lazy (Stored.learnt ()) in
  let describe library : Wire.Library.t =
    let name = Names.DirPath.to_string library in
    let recorded = Option.has_some (Recorder.recording_of name) in
    let path = Compat.library_file library in
    if Engine.is_remote engine then
      { name; recorded; path = ""; segments = Stored.segments path;
        learnt = CString.Set.mem name (Lazy.force learnt) }
    else { name; recorded; path; segments = ""; learnt = false } in
  List.map describe (Library.loaded_libraries ())

let look_up graph ({ labels } : Wire.LookUp.t) : Wire.Found.t =
  let meaning query ({ name; spelling; statement } : Scope.meaning) : Wire.Meaning.t =
    let statement = Option.cata (Term_graph.term graph Evd.empty) (-1) statement in
    { query; name; spelling; statement } in
  let all query label = List.map (meaning query) (Scope.meanings label) in
  let meanings = List.concat (List.mapi all labels) in
  { meanings; graph = Term_graph.flush graph }

(* Interning finds the tactics that do not exist, and lets unknown hypotheses pass. *)
let parse ({ tactics } : Wire.Parse.t) : Wire.Parsed.t =
  let scope = Compat.lenient_scope (Global.env ()) in
  let readable place text =
    match Tacintern.intern_pure_tactic scope (Sentence.parse text) with
    | _ -> Some place
    | exception e when CErrors.noncritical e -> None in
  { readable = Array.of_list (List.filter_map Fun.id (List.mapi readable tactics)) }

(* An engine gets nothing of a library that Coq has not loaded. *)
let fetch ({ library; digest } : Wire.Fetch.t) =
  let is_it loaded = Names.DirPath.to_string loaded = library in
  if digest = "" then Option.default "" (Recorder.recording_of library)
  else if List.exists is_it (Library.loaded_libraries ()) then Stored.knowledge ~library ~digest
  else ""

let serve engine graph executor say =
  let inventory = lazy (Inventory.take ()) in
  let rec answer (message : Wire.ToEngine.t) = Engine.send engine message; next ()
  and next () : Wire.Finish.t =
    match Engine.receive engine with
    | Run request -> answer (Ran (Executor.run executor request))
    | Check request -> answer (Checked (Executor.check executor request))
    | Show request -> answer (Shown (Executor.show executor request))
    | LookUp request -> answer (Found (look_up graph request))
    | Parse request -> answer (Parsed (parse request))
    | Describe { library } -> answer (Described (Inventory.describe (Lazy.force inventory) library))
    | Fetch request -> answer (Fetched { recording = fetch request })
    | Say { warning; text } -> say (if warning then Feedback.Warning else Notice) text; next ()
    | Finish finish -> finish
    | Greeting _ -> raise (Capnp.Malformed "a second greeting") in
  next ()

(* The wire counts milliseconds in 32 bits. *)
let longest = 2_000_000.

let with_engine ~seconds f =
  Alarm.with_deadline ~seconds:(Float.min longest (float_of_int seconds)) (fun deadline ->
      Engine.talk ~deadline (f deadline))

(* A language server shows the messages of a sentence only after its end. *)
let is_watched () = Document_manager.is_stm () && not !Flags.quiet

let no_finish : Wire.Finish.t =
  { ending = GaveUp; text = ""; script = ""; outline = ""; predictions = 0; tactics = 0 }

let last_finish = ref no_finish

let ask ~suggest { seconds; trace; lemmas; cached_steps } sigma evar conclude =
  with_engine ~seconds @@ fun deadline engine ->
  Hush.quietly @@ fun say ->
  Caches.without @@ fun () ->
  let rec play round =
    let graph = Term_graph.create () in
    let executor, goal = Executor.create graph ~allowed:lemmas ~cached_steps ~deadline sigma evar in
    let kept_proofs, new_proofs = Engine.news engine (Recorder.proofs ()) in
    Engine.send engine
      (Start
         { suggest; trace; kept_proofs; new_proofs; goal; cached_steps; round;
           graph = Term_graph.flush graph; solver = Options.solver ();
           model = Options.model (); device = Options.device ();
           theorem = Proofs.current_name (); bullets = Bullets.free (); watched = is_watched ();
           lemmas = List.map Scope.spelling lemmas; libraries = libraries engine;
           library = Names.DirPath.to_string (Lib.library_dp ());
           millis = int_of_float ((deadline -. Unix.gettimeofday ()) *. 1000.) });
    match serve engine graph executor say with
    | { ending = Again; _ } -> ignore (Executor.finish executor None); play (round + 1)
    | finish -> finish, executor in
  let finish, executor = play 1 in
  (* [proxima prove] writes the outline into files, and only the script is known to be a tactic. *)
  let finish = if Engine.is_remote engine then { finish with outline = "" } else finish in
  last_finish := finish;
  let script = if finish.ending = Proved then Some finish.script else None in
  conclude finish (Executor.finish executor script)

let search question sigma evar =
  ask ~suggest:false question sigma evar (fun finish proof ->
      match finish.ending, proof with
      | _, Some proof -> Ok (finish, proof)
      | Proved, None -> raise (Capnp.Malformed "a script that was not checked")
      | _ -> Error finish.text)

let answer_in (finish : Wire.Finish.t) =
  if finish.ending = Answered then Ok finish.text else Error finish.text

let suggest question sigma evar =
  ask ~suggest:true question sigma evar (fun finish _ -> answer_in finish)

let inspect ~seconds global =
  let graph = Term_graph.create () in
  let clusters = Array.of_list (Definitions.clusters graph ~within:(fun _ -> true) [ global ]) in
  with_engine ~seconds (fun _ engine ->
      Engine.send engine (Inspect { clusters; graph = Term_graph.flush graph });
      match Engine.receive engine with
      | Finish finish -> answer_in finish
      | _ -> raise (Capnp.Malformed "no answer"))
