open Names

exception Refused of string

exception Undeclared of string

let refuse reason = raise (Refused reason)

let may_stay_open sigma goal =
  let own = Term_contents.mentions sigma goal in
  if Evar.Set.is_empty own then []
  else
    let shelf = Evd.shelf sigma in
    let is_shelved evar = List.exists (Evar.equal evar) shelf in
    let add other _ found =
      if Evar.equal other goal || is_shelved other then found
      else Evar.Set.union (Evar.Set.add other (Term_contents.mentions sigma other)) found in
    Evar.Set.elements (Evar.Set.inter own (Evd.fold_undefined add sigma Evar.Set.empty))

let refuse_cheats cheats globals =
  match Cheats.find cheats globals with
  | Some cheat -> refuse (Global_names.spelling cheat ^ " proves everything")
  | None -> ()

let check_step ?(avoided = []) cheats sigma ~touched ~may_stay =
  let contents = Term_contents.of_evars sigma touched in
  refuse_cheats cheats contents.globals;
  let refuse_use global =
    if GlobRef.Set.mem global contents.globals then
      refuse ("the search is looking for a proof without " ^ Global_names.spelling global) in
  List.iter refuse_use avoided;
  if not (Evar.Set.for_all may_stay contents.open_evars) then
    refuse "it leaves an existential variable open"

let check_type sigma info term =
  let env = Evd.evar_filtered_env (Global.env ()) info and statement = Evd.evar_concl info in
  if Evarutil.is_ground_term sigma term && Evarutil.is_ground_term sigma statement
     && Evarutil.is_ground_env sigma env
  then
    let env = Environ.set_universes (Evd.universes sigma) env in
    let cast = EConstr.mkCast (term, DEFAULTcast, statement) in
    ignore (Typeops.infer env (EConstr.to_constr sigma cast))
  else ignore (Typing.check env sigma term statement)

let section_variables term =
  let env = Global.env () in
  Environ.really_needed env
    (Id.Set.filter (Termops.is_section_variable env) (Environ.global_vars_set env term))

let check_declared variables proof =
  let declared = Option.default variables (Declare.Proof.get_used_variables proof) in
  match Id.Set.elements (Id.Set.diff variables declared) with
  | [] -> ()
  | extra :: _ -> raise (Undeclared (Id.to_string extra ^ " is not in Proof using"))

type proof = { sigma : Evd.evar_map; brought_in : GlobRef.t list; axioms : string list }

let check_proof ?(admits = false) ?(env = Global.env ()) cheats ~may_stay tactic before goal =
  let sigma, goals, safe = Open_proof.run tactic before goal in
  if not (safe || admits) then refuse "it gives up on a goal";
  if goals <> [] then refuse "it leaves a goal";
  let given_up = if admits then Evar.Set.elements (Evd.given_up sigma) else [] in
  let staying = List.filter_map (Proofview.Unsafe.advance sigma) (given_up @ may_stay) in
  check_step cheats sigma ~touched:(goal :: Evar.Set.elements (Term_contents.mentions before goal))
    ~may_stay:(fun evar -> List.exists (Evar.equal evar) staying);
  let info = Evarutil.nf_evar_info sigma (Evd.find_undefined before goal) in
  let term =
    match Compat.solution sigma goal with
    | Some term -> Evarutil.nf_evar sigma term
    | None -> refuse "it leaves the goal" in
  check_type sigma info term;
  let whole = Open_proof.with_side_effects env sigma (EConstr.Unsafe.to_constr term) in
  let globals = (Term_contents.of_terms sigma [ whole ]).globals in
  let variables = section_variables whole in
  refuse_cheats cheats (Id.Set.fold (fun name -> GlobRef.Set.add (VarRef name)) variables globals);
  if not (Guard_condition.are_kept ~before ~after:sigma) then refuse "a recursive call is not guarded";
  (* An open goal is applied to all the section's variables, whichever its proof will need. *)
  if not admits then Option.iter (check_declared variables) (Open_proof.current ());
  if not (Declared_universes.are_kept ~before ~after:sigma) then
    raise (Undeclared "it needs universes that the theorem does not declare");
  let stated = (Term_contents.of_statement before goal).globals in
  let brought_in = GlobRef.Set.(elements (diff globals stated)) in
  { sigma; brought_in;
    axioms = List.map Global_names.spelling (List.filter Axioms.is_assumption brought_in) }

type failure = Too_slow | Refusal of { reason : string; is_undeclared : bool }

let explain = function
  | Refused reason | Undeclared reason -> reason
  | Logic_monad.TacticFailure e | e -> Pp.string_of_ppcmds (CErrors.print_no_report e)

let limited ~seconds ~deadline check =
  let { Time_limit.result; micros; _ } = Time_limit.measure ~seconds ~deadline check in
  (match result with
   | Some (Ok proof) -> Ok proof
   | Some (Error (Undeclared reason)) -> Error (Refusal { reason; is_undeclared = true })
   | Some (Error e) -> Error (Refusal { reason = explain e; is_undeclared = false })
   | None -> Error Too_slow),
  micros

let within ?effort ~seconds ~allowed tactic sigma goal =
  let check () =
    check_proof (Cheats.create ~allowed) ~may_stay:(may_stay_open sigma goal) tactic sigma goal
  in
  Time_limit.with_deadline ~seconds (fun deadline ->
      fst (limited ~seconds:(Option.cata float_of_int infinity effort) ~deadline check))
