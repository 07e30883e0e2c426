type question = {
  seconds : int;
  effort : int option;
  options : Options.search;
  trace : bool;
  lemmas : Names.GlobRef.t list;
  cached : Words.t;
  ltac_variables : string list;
}

let existing =
  List.filter_map (fun name ->
      try Some (Nametab.locate (Libnames.qualid_of_string name)) with e when CErrors.noncritical e -> None)

let allowed { lemmas; cached; _ } = lemmas @ existing (Words.names cached)

type task = Search | Suggest | Follow of Wire.Following.t

let no_script : Wire.Following.t =
  { script = ""; goals = [||]; may_stay_open = false; selects_all = false; is_strict = false; renames = [];
    defines = false }

(* The wire counts milliseconds in 32 bits. *)
let longest = 2_000_000.

let with_engine ~on_fault ~seconds f =
  Time_limit.with_deadline ~seconds:(Float.min longest (float_of_int seconds)) (fun deadline ->
      Engine.talk ~name:(Options.engine ()) ~deadline ~on_fault (f deadline))

(* A language server shows the messages of a sentence only after its end. *)
let is_watched () = Document_manager.is_stm () && not !Flags.quiet

(* What the plugin holds for the engine until the search ends or starts again. *)
type round = { number : int; graph : Term_graph.t; executor : Executor.t }

let start ~task ~deadline engine question sigma evar number =
  let { trace; lemmas; cached; options; _ } = question and graph = Term_graph.create () in
  let settings : Executor.settings =
    { allowed = allowed question; cached_names = Words.names cached; deadline; explains = trace;
      parse_script = Tactic_sentence.parse_watched } in
  let executor, goal = Executor.create settings graph sigma evar in
  let kept_proofs, new_proofs = Engine.sync_proofs engine (Recorder.proofs ()) in
  Engine.send engine
    (Start
       { suggest = task = Suggest; trace; kept_proofs; new_proofs; goal;
         effort = Option.default 0 question.effort; seconds = min question.seconds (int_of_float longest);
         cache = (if task = Search then Words.to_string cached else "");
         following = (match task with Follow following -> following | _ -> no_script);
         generated_names = Place.generated_names ();
         round = number;
         is_argument = Place.is_argument ();
         ltac_variables = question.ltac_variables;
         brief_trace = not (Options.full_trace ());
         graph = Term_graph.flush graph;
         solver = options.solver;
         model = options.model;
         ranker = options.ranker;
         search_log = options.search_log;
         device = options.device;
         theorem = Open_proof.current_name ();
         bullets = Place.bullets ();
         watched = is_watched ();
         lemmas = List.map Global_names.spelling lemmas;
         libraries = Queries.libraries engine;
         library = Names.DirPath.to_string (Lib.library_dp ());
         millis = int_of_float ((deadline -. Unix.gettimeofday ()) *. 1000.) });
  { number; graph; executor }

(* Answers the engine until it finishes. To start again is one more of its requests. *)
let serve engine ~start ~stepper ~followed ~say =
  let inventory = lazy (Inventory.take ()) in
  let rec next ({ number; graph; executor } as round) =
    let answer (message : Wire.ToEngine.t) =
      Engine.send engine message;
      next round
    in
    match Engine.receive engine with
    | Run request -> answer (Ran (Executor.run executor request))
    | Check request -> answer (Checked (Executor.check executor request))
    | Test request -> answer (Tested (Executor.test executor request))
    | Doubt request -> answer (Doubted (Executor.doubt executor request))
    | Show request -> answer (Shown (Executor.show executor request))
    | PrintTerms request -> answer (PrintedTerms (Executor.print_terms executor request))
    | Reprint request -> answer (Reprinted (Executor.reprint executor request))
    | LookUp request -> answer (Found (Queries.look_up graph request))
    | Parse request -> answer (Parsed (Queries.parse request))
    | ParseScript request -> answer (Syntax (Script_syntax.parse request))
    | Advance request -> answer (Advanced (Stepper.advance stepper request))
    | Expose { state; goal } ->
      answer (Exposed (Executor.expose executor (Stepper.state stepper state) (Evar.unsafe_of_int goal)))
    | Accept { state; millis } -> answer (Checked (Executor.accept executor (Stepper.state stepper state) ~millis))
    | ListLabels _ -> answer (Labels (Queries.labels ()))
    | Print request -> answer (Printouts (Printouts.print executor request))
    | Usage usage ->
      Usage.add usage;
      next round
    | Followed result ->
      followed := Some result;
      next round
    | Describe { library } -> answer (Described (Inventory.describe (Lazy.force inventory) library))
    | Fetch request -> answer (Fetched { recording = Queries.fetch request })
    | Say { warning; text } ->
      say (if warning then Feedback.Warning else Notice) text;
      next round
    | Finish { ending = Again; _ } ->
      ignore (Executor.finish executor None);
      next (start (number + 1))
    | Finish finish -> finish, executor
    | Greeting _ -> raise (Capnp.Malformed "a second greeting")
  in
  next (start 1)

let without_outlines (finish : Wire.Finish.t) =
  let pasted = if Place.is_argument () then "(" ^ finish.script ^ ")" else finish.script in
  { finish with outline = ""; pasted; failure = { finish.failure with outline = "" } }

let ask ~task ~on_fault question sigma evar conclude =
  with_engine ~on_fault ~seconds:question.seconds @@ fun deadline engine ->
  let stepper = Stepper.create ~deadline ~warnings:(CWarnings.get_flags ()) sigma and followed = ref None in
  Muted_output.quietly @@ fun say ->
  Micromega_caches.without @@ fun () ->
  Gc_tuning.during @@ fun () ->
  let start = start ~task ~deadline engine question sigma evar in
  let finish, executor = serve engine ~start ~stepper ~followed ~say in
  (* [proxima prove] writes outlines into files, and only a script is known to be a tactic. *)
  let finish = if Engine.is_remote engine then without_outlines finish else finish in
  if finish.failure.script <> "" && not (Executor.is_partial_proof executor finish.failure.script) then
    raise (Capnp.Malformed "a partial proof that was not checked");
  let script = if finish.ending = Proved then Some finish.script else None in
  conclude finish !followed (Executor.finish executor script)

type outcome = { finish : Wire.Finish.t; proof : Evd.evar_map option; stale : string }

let search ~on_fault question sigma evar =
  ask ~task:Search ~on_fault question sigma evar (fun finish followed proof ->
      if finish.ending = Proved && Option.is_empty proof then
        raise (Capnp.Malformed "a script that was not checked");
      Ok { finish; proof; stale = Option.cata (fun (it : Wire.Followed.t) -> it.error) "" followed })

let follow question following sigma evar =
  ask ~task:(Follow following) ~on_fault:ignore question sigma evar (fun finish followed _ ->
      Stdlib.Option.to_result ~none:finish.text followed)

let answer_in (finish : Wire.Finish.t) =
  if finish.ending = Answered then Ok finish.text else Error finish.text

let suggest question sigma evar =
  ask ~task:Suggest ~on_fault:ignore question sigma evar (fun finish _ _ -> answer_in finish)

let inspect ~seconds global =
  let graph = Term_graph.create () in
  let clusters = Array.of_list (Definitions.clusters graph ~within:(fun _ -> true) [ global ]) in
  with_engine ~on_fault:ignore ~seconds (fun _ engine ->
      Engine.send engine (Inspect { clusters; graph = Term_graph.flush graph });
      match Engine.receive engine with
      | Finish finish -> answer_in finish
      | _ -> raise (Capnp.Malformed "no answer"))
