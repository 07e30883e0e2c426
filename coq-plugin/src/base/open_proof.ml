open Names

let current () = Vernacstate.Declare.get_pstate ()

let required = function Some proof -> proof | None -> CErrors.user_err (Pp.str "No proof is open.")

let current_name () =
  Option.cata (fun proof -> Id.to_string (Declare.Proof.get_name proof)) "" (current ())

type theorem = { context : Environ.named_context_val; term : EConstr.t; statement : EConstr.types }

let theorems sigma =
  let is_own { term; _ } =
    match Constr.kind (EConstr.Unsafe.to_constr term) with
    | Evar (evar, _) -> Evd.mem sigma evar
    | _ -> false in
  let all proof =
    List.map (fun (context, term, statement) -> { context; term; statement })
      (Proofview.initial_goals (Proof.data (Declare.Proof.get proof)).entry) in
  List.filter is_own (Option.cata all [] (current ()))

let copy sigma theorems =
  let env = Global.env () in
  let restart original =
    let { Proof.name; poly; _ } = Proof.data original in
    let goal { context; statement; _ } = Environ.reset_with_named_context context env, statement in
    let started = Proof.start ~name ~poly sigma (List.map goal theorems) in
    let define sigma goal { term; _ } = Evd.define goal term sigma in
    let solve sigma =
      Proofview.Unsafe.tclEVARSADVANCE
        (List.fold_left2 define sigma (Proof.data started).goals theorems) in
    Util.pi1 (Proof.run_tactic env (Proofview.tclBIND Proofview.tclEVARMAP solve) started) in
  Declare.Proof.map ~f:restart (Option.get (current ()))

let enclosing = ref None

let enter f =
  Proofview.tclBIND Proofview.tclProofInfo @@ fun proof ->
  Proofview.Goal.enter @@ fun goal ->
  let outer = !enclosing in
  enclosing := Some proof;
  Util.try_finally f goal (( := ) enclosing) outer

let is_proposition sigma goal =
  let info = Evd.find_undefined sigma goal in
  Compat.is_proposition (Evd.evar_filtered_env (Global.env ()) info) sigma (Evd.evar_concl info)

type ran = { sigma : Evd.evar_map; goals : Evar.t list; shelved : Evar.t list; is_safe : bool }

let run_on tactic sigma goals =
  let open Proofview.Notations in
  let name, poly =
    match !enclosing, current () with
    | Some proof, _ -> proof
    | None, Some proof ->
      let data = Proof.data (Declare.Proof.get proof) in
      data.name, data.poly
    | None, None -> Id.of_string "synth", Compat.monomorphic in
  let shelved = ref [] in
  let whole =
    Proofview.Unsafe.tclEVARS sigma
    <*> Proofview.Unsafe.tclSETGOALS (List.map Proofview.with_empty_state goals)
    <*> Proofview.with_shelf (tactic <*> Refine.solve_constraints)
    >>= fun (shelf, ()) -> Proofview.tclUNIT (shelved := shelf) in
  let _, view = Proofview.init Evd.empty [] in
  Compat.declare_side_effects sigma;
  let view, is_safe = Compat.apply ~name ~poly whole view in
  let goals, sigma = Proofview.proofview view in
  Compat.declare_side_effects sigma;
  { sigma; goals = List.filter_map (Proofview.Unsafe.advance sigma) goals; shelved = !shelved; is_safe }

let run tactic sigma goal =
  let { sigma; goals; is_safe; _ } = run_on tactic sigma [ goal ] in
  sigma, goals, is_safe

let with_side_effects env sigma term =
  let effects = Compat.side_effects sigma in
  fst (Safe_typing.inline_private_constants env ((term, Univ.ContextSet.empty), effects))
