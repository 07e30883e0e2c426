let no_search : Wire.Finish.t =
  { ending = GaveUp; text = ""; script = ""; outline = ""; predictions = 0; tactics = 0;
    failure = { refuted = false; counterexample = ""; script = ""; outline = "" } }

let blank : Wire.Trial.t =
  { stage = Began; admit = -1; level = 0; is_proposition = false; millis = 0; axioms = [];
    search = no_search; error = ""; theorem = ""; given_up = 0; libraries = [];
    definitions = [||] }

let report trial =
  let hex = Buffer.create 256 in
  String.iter (fun byte -> Printf.bprintf hex "%02x" (Char.code byte)) (Wire.Trial.encode trial);
  Printf.printf "\nproxima-trial %s\n%!" (Buffer.contents hex)

let is_proposition sigma goal =
  let info = Evd.find_undefined sigma goal in
  let env = Evd.evar_filtered_env (Global.env ()) info in
  Compat.is_proposition env sigma (Evd.evar_concl info)

(* An error is empty if the tactic ran and failed. *)
let solve ~seconds text sigma goal =
  match Tacintern.glob_tactic (Tactic_text.parse text) with
  | tactic ->
    let complete = Tacticals.tclCOMPLETE (Tacinterp.eval_tactic tactic) in
    Proof_check.within ~seconds:(float_of_int seconds) ~allowed:[] complete sigma goal
    |> Result.map_error (fun _ -> "")
  | exception e when CErrors.noncritical e -> Error (Pp.string_of_ppcmds (CErrors.print e))

(* Returns the state in which the goal is solved, if it is. *)
let attempt (place : Wire.Trial.t) ~seconds text sigma goal =
  let trial = { place with is_proposition = is_proposition sigma goal } in
  report trial;
  let last_search = ref no_search and start = Unix.gettimeofday () in
  let result = solve ~seconds text (Synth.observed_by (( := ) last_search) sigma) goal in
  let search = !last_search in
  let trial = { trial with search; millis = int_of_float ((Unix.gettimeofday () -. start) *. 1e3) } in
  match result with
  | Ok { sigma; axioms; _ } -> report { trial with stage = Closed; axioms }; sigma
  | Error error ->
    report { trial with stage = Missed; error = if search.ending = Error then search.text else error };
    sigma

let undoing f =
  let before = Global_state.save () in
  f ();
  Global_state.restore before

let at_admit ~admit ~seconds text =
  Open_proof.enter @@ fun focus ->
  let sigma = Proofview.Goal.sigma focus and goal = Proofview.Goal.goal focus in
  undoing (fun () -> ignore (attempt { blank with admit } ~seconds text sigma goal));
  Proofview.tclUNIT ()

(* How many clusters of each library the terms rest on. *)
let dependencies sigma statements =
  let counts = ref CString.Map.empty in
  let count global =
    let library = List.hd (String.split_on_char ':' (Global_names.name_of_global global)) in
    counts := CString.Map.update library (fun n -> Some (1 + Option.default 0 n)) !counts;
    true in
  let roots = Names.GlobRef.Set.elements (Term_contents.of_terms sigma statements).globals in
  ignore (Definitions.clusters (Term_graph.create ()) ~within:count roots);
  List.split (CString.Map.bindings !counts)

let on_open_goals ~seconds text ~pstate =
  let proof =
    match pstate with Some proof -> proof | None -> CErrors.user_err (Pp.str "No proof is open.") in
  let { Proof.goals; stack; sigma; name; entry; _ } = Proof.data (Declare.Proof.get proof) in
  let behind = List.mapi (fun i (before, after) -> i + 1, before @ after) stack in
  let try_goal level sigma goal =
    let run () = attempt { blank with level } ~seconds text sigma goal in
    if not (Evd.is_undefined sigma goal) then sigma
    else if level = 0 then Bullets.on proof run
    else run () in
  let try_level sigma (level, goals) = List.fold_left (try_goal level) sigma goals in
  undoing (fun () ->
      ignore (List.fold_left try_level sigma (((0, goals) :: behind) @ [ -1, Evd.shelf sigma ])));
  let statement (_, _, typ) = EConstr.Unsafe.to_constr typ in
  let libraries, counts = dependencies sigma (List.map statement (Proofview.initial_goals entry)) in
  report
    { blank with
      stage = Finished; theorem = Names.Id.to_string name; libraries;
      definitions = Array.of_list counts; given_up = Evar.Set.cardinal (Evd.given_up sigma) }
