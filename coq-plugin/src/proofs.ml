open Names

let current () = Vernacstate.Declare.get_pstate ()

let theorems sigma =
  let own (_, term, statement) =
    match Constr.kind (EConstr.Unsafe.to_constr term) with
    | Evar (evar, _) when Evd.mem sigma evar -> Some (term, statement)
    | _ -> None in
  let all proof = Proofview.initial_goals (Proof.data (Declare.Proof.get proof)).entry in
  List.filter_map own (Option.cata all [] (current ()))

let close_copy ~opaque universes ~term ~statement =
  let copy original =
    let { Proof.name; poly; _ } = Proof.data original and env = Global.env () in
    let started = Proof.start ~name ~poly (Evd.from_ctx universes) [ env, statement ] in
    let goal = List.hd (Proof.data started).goals in
    let define sigma = Proofview.Unsafe.tclEVARSADVANCE (Evd.define goal term sigma) in
    let solve = Proofview.tclBIND Proofview.tclEVARMAP define in
    Util.pi1 (Proof.run_tactic env solve started) in
  let close proof =
    Declare.Proof.map ~f:copy proof
    |> Declare.Proof.close_proof ~opaque ~keep_body_ucst_separate:false
    |> ignore in
  Option.iter close (current ())

let enclosing = ref None

let enter f =
  Proofview.tclBIND Proofview.tclProofInfo @@ fun proof ->
  Proofview.Goal.enter @@ fun goal ->
  let outer = !enclosing in
  enclosing := Some proof;
  Util.try_finally f goal (( := ) enclosing) outer

let run tactic sigma goal =
  let open Proofview.Notations in
  let name, poly =
    match !enclosing, current () with
    | Some proof, _ -> proof
    | None, Some proof ->
      let data = Proof.data (Declare.Proof.get proof) in
      data.name, data.poly
    | None, None -> Id.of_string "synth", Compat.monomorphic in
  let whole =
    Proofview.Unsafe.tclEVARS sigma
    <*> Proofview.Unsafe.tclSETGOALS [ Proofview.with_empty_state goal ]
    <*> Proofview.tclIGNORE (Proofview.with_shelf (tactic <*> Refine.solve_constraints)) in
  let _, view = Proofview.init Evd.empty [] in
  Compat.declare_side_effects sigma;
  let view, safe = Compat.apply ~name ~poly whole view in
  let goals, sigma = Proofview.proofview view in
  Compat.declare_side_effects sigma;
  sigma, List.filter_map (Proofview.Unsafe.advance sigma) goals, safe

let with_side_effects env sigma term =
  let effects = Compat.side_effects sigma in
  fst (Safe_typing.inline_private_constants env ((term, Univ.ContextSet.empty), effects))
