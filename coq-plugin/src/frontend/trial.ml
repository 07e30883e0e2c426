let blank : Wire.Trial.t =
  { stage = Began; admit = -1; level = 0; is_proposition = false; millis = 0; axioms = [];
    search = Synth.unfinished; error = ""; theorem = ""; given_up = 0; libraries = [];
    definitions = [||]; instantiations = []; witness = ""; needs_using = false; variables = [] }

let shelf = -1

let report trial =
  Printf.printf "\nproxima-trial %s\n%!" (Hexadecimal.of_bytes (Wire.Trial.encode trial))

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

(* Also returns the state in which the goal is solved, if it is. *)
let attempt ~seconds text sigma goal =
  report blank;
  let last_search = ref Synth.unfinished and start = Unix.gettimeofday () in
  let result = solve ~seconds text (Synth.observed_by (( := ) last_search) sigma) goal in
  let search = !last_search in
  let trial = { blank with search; millis = int_of_float ((Unix.gettimeofday () -. start) *. 1e3) } in
  match result with
  | Ok { sigma; axioms; _ } -> { trial with stage = Closed; axioms }, Some sigma
  | Error error ->
    { trial with stage = Missed; error = if search.ending = Error then search.text else error }, None

(* A goal to fill, with the state in which its script will run. *)
type hole = { admit : int; level : int; state : Evd.evar_map; goal : Evar.t }

let report_at { admit; level; state; goal } ?(is_free = true) (trial : Wire.Trial.t) =
  report { trial with admit; level; is_proposition = is_free && is_proposition state goal }

let undoing f =
  let before = Global_state.save () in
  f ();
  Global_state.restore before

let waiting : hole list Evd.Store.field = Compat.evar_map_field "proxima-waiting-holes"

let waiting_in sigma = Option.default [] (Evd.Store.get (Evd.get_extra_data sigma) waiting)

let at_admit ~admit ~seconds text =
  Open_proof.enter @@ fun focus ->
  let state = Proofview.Goal.sigma focus and goal = Proofview.Goal.goal focus in
  let hole = { admit; level = 0; state; goal } in
  if Coupled_goals.is_coupled state goal then
    let store = Evd.Store.set (Evd.get_extra_data state) waiting (waiting_in state @ [ hole ]) in
    Proofview.Unsafe.tclEVARS (Evd.set_extra_data store state)
  else begin
    undoing (fun () -> report_at hole (fst (attempt ~seconds text state goal)));
    Proofview.tclUNIT ()
  end

(* Adds what a script needs to work at its hole, once the holes before it have decided [settled]. *)
let fitted ~seconds text ~final ~settled { state; goal; _ } (trial : Wire.Trial.t) =
  let _, state, goal = Instantiation.tactics ~final settled state goal in
  let unknown = Term_contents.mentions state goal in
  let works_alone () =
    let script = if trial.search.script = "" then text else trial.search.script in
    match attempt ~seconds script state goal with
    | _, Some after -> Evar.Set.for_all (Instantiation.agrees ~final after) unknown
    | _, None -> false in
  if Evar.Set.is_empty unknown || works_alone () then trial
  else { trial with instantiations = Util.pi1 (Instantiation.tactics ~final unknown state goal) }

(* A counterexample or a partial proof of one claim says nothing of what the others allow. *)
let without_findings (trial : Wire.Trial.t) =
  { trial with search = { trial.search with failure = Synth.unfinished.failure } }

(* Returns the report for each of a group's holes that needs one. [now] is a hole's goal in [sigma]. *)
let fill_group ~seconds text ~attempt sigma ~now group =
  let witnesses = Coupled_goals.witnesses sigma (List.map now group) in
  let is_witness hole = Evar.Set.mem (now hole) witnesses in
  let written = List.filter (fun hole -> hole.level <> shelf || not (is_witness hole)) group in
  match Coupled_goals.solve ~attempt sigma (List.map now group), written with
  | Error trial, [ hole ] -> [ hole, trial ]
  | Error trial, _ -> List.map (fun hole -> hole, without_findings trial) written
  | Ok (final, trials), _ ->
    let fill (earlier, reports) ({ state; goal; _ } as hole) =
      let settled = (Term_contents.of_evars state earlier).open_evars in
      let trial =
        match List.assoc_opt (now hole) trials, Instantiation.value ~final state goal with
        | _ when Evar.Set.mem goal settled -> None
        | Some trial, _ -> Some (fitted ~seconds text ~final ~settled hole trial)
        | None, Some value -> Some { blank with stage = Closed; witness = "exact (" ^ value ^ ")" }
        | None, None -> Some { blank with stage = Missed } in
      ( (goal :: Evar.Set.elements (Term_contents.mentions state goal)) @ earlier,
        Option.List.cons (Option.map (fun trial -> hole, trial) trial) reports ) in
    snd (List.fold_left fill ([], []) written)

(* Reports the holes in their order. A group is solved when its first hole is reached. *)
let fill_all ~seconds text proof ~defines_data holes =
  let { Proof.sigma; _ } = Proof.data (Declare.Proof.get proof) in
  let holes = List.filter (fun hole -> Option.has_some (Proofview.Unsafe.advance sigma hole.goal)) holes in
  let now hole = Option.get (Proofview.Unsafe.advance sigma hole.goal) in
  let fill solved hole =
    let goals = Coupled_goals.group_of sigma ~among:(List.map now holes) (now hole) in
    let group = List.filter (fun other -> List.mem (now other) goals) holes in
    let attempt sigma goal =
      let run () = attempt ~seconds text sigma goal in
      if hole.admit < 0 && hole.level = 0 then Place.alone_on proof run else run () in
    let solved =
      if hole == List.hd group then fill_group ~seconds text ~attempt sigma ~now group @ solved else solved in
    let is_free =
      not defines_data || Evar.Set.for_all (is_proposition sigma) (Coupled_goals.witnesses sigma goals) in
    Option.iter (report_at hole ~is_free) (List.assq_opt hole solved);
    solved in
  ignore (List.fold_left fill [] holes)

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
  let proof = Open_proof.required pstate in
  let { Proof.goals; stack; sigma; name; entry; _ } = Proof.data (Declare.Proof.get proof) in
  let statements = List.map Util.pi3 (Proofview.initial_goals entry) in
  let is_proposition =
    List.for_all
      (fun (context, _, statement) ->
         Compat.is_proposition (Environ.reset_with_named_context context (Global.env ())) sigma statement)
      (Proofview.initial_goals entry) in
  let behind = List.mapi (fun i (before, after) -> i + 1, before @ after) stack in
  let at_level (level, goals) =
    List.map (fun goal -> { admit = -1; level; state = sigma; goal })
      (List.filter (Evd.is_undefined sigma) goals) in
  let left_open = List.concat_map at_level (((0, goals) :: behind) @ [ shelf, Evd.shelf sigma ]) in
  undoing (fun () ->
      fill_all ~seconds text proof ~defines_data:(not is_proposition) (waiting_in sigma @ left_open));
  let libraries, counts = dependencies sigma (List.map EConstr.Unsafe.to_constr statements) in
  let variables = Proof_effects.admitted_variables proof in
  report
    { blank with
      stage = Finished; theorem = Names.Id.to_string name; libraries; is_proposition;
      definitions = Array.of_list counts; given_up = Evar.Set.cardinal (Evd.given_up sigma);
      needs_using = Option.has_some variables; variables = Option.default [] variables }
