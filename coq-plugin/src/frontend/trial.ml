let waiting : Holes.hole list Evd.Store.field = Compat.evar_map_field "proxima-waiting-holes"

let waiting_in sigma = Option.default [] (Evd.Store.get (Evd.get_extra_data sigma) waiting)

(* Later steps may give values to its existential variables, or bring more goals to the same place. *)
let at_admit admit =
  Open_proof.enter @@ fun focus ->
  let state = Proofview.Goal.sigma focus and goal = Proofview.Goal.goal focus in
  let hole : Holes.hole = { admit; level = 0; state; goal; generated = Place.made_up state goal } in
  let store = Evd.Store.set (Evd.get_extra_data state) waiting (waiting_in state @ [ hole ]) in
  Proofview.Unsafe.tclEVARS (Evd.set_extra_data store state)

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
    List.map (fun goal : Holes.hole -> { admit = -1; level; state = sigma; goal; generated = [] })
      (List.filter (Evd.is_undefined sigma) goals) in
  let left_open = List.concat_map at_level (((0, goals) :: behind) @ [ Holes.shelf, Evd.shelf sigma ]) in
  let holes = waiting_in sigma @ left_open in
  let (), usage = Usage.during (fun () -> Holes.fill ~seconds text proof ~defines_data:(not is_proposition) holes) in
  let libraries, counts = dependencies sigma (List.map EConstr.Unsafe.to_constr statements) in
  let variables = Proof_effects.admitted_variables proof in
  Attempt.report
    { Attempt.blank with
      stage = Finished; theorem = Names.Id.to_string name; libraries; is_proposition; usage;
      definitions = Array.of_list counts; given_up = Evar.Set.cardinal (Evd.given_up sigma);
      needs_using = Option.has_some variables; variables = Option.default [] variables }
