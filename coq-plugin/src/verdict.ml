open Names

exception Refused of string

let refuse reason = raise (Refused reason)

let may_stay_open sigma goal =
  let own = Contents.mentions sigma goal in
  if Evar.Set.is_empty own then []
  else
    let shelf = Evd.shelf sigma in
    let is_shelved evar = List.exists (Evar.equal evar) shelf in
    let add other _ found =
      if Evar.equal other goal || is_shelved other then found
      else Evar.Set.union (Evar.Set.add other (Contents.mentions sigma other)) found in
    Evar.Set.elements (Evar.Set.inter own (Evd.fold_undefined add sigma Evar.Set.empty))

let refuse_cheats cheats globals =
  Option.iter (fun cheat -> refuse (Scope.spelling cheat ^ " proves everything")) (Cheats.find cheats globals)

let check_step cheats sigma ~touched ~may_stay =
  let contents = Contents.of_evars sigma touched in
  refuse_cheats cheats contents.globals;
  if not (Evar.Set.for_all may_stay contents.open_evars) then refuse "it leaves an existential variable open"

let check_type sigma info term =
  let env = Evd.evar_filtered_env (Global.env ()) info and statement = Evd.evar_concl info in
  if Evarutil.is_ground_term sigma term && Evarutil.is_ground_term sigma statement
     && Evarutil.is_ground_env sigma env
  then
    let env = Environ.set_universes (Evd.universes sigma) env in
    let cast = Constr.mkCast (EConstr.to_constr sigma term, DEFAULTcast, EConstr.to_constr sigma statement) in
    ignore (Typeops.infer env cast)
  else ignore (Typing.check env sigma term statement)

let check_section_variables proof term =
  match Declare.Proof.get_used_variables proof with
  | None -> ()
  | Some declared ->
    let env = Global.env () in
    let used = Id.Set.filter (Termops.is_section_variable env) (Environ.global_vars_set env term) in
    match Id.Set.elements (Id.Set.diff (Environ.really_needed env used) declared) with
    | [] -> ()
    | extra :: _ -> refuse (Id.to_string extra ^ " is not in Proof using")

(* A recursive call is guarded or not by the [fix] around it, which may be the user's. *)
let check_guards proof ~before ~after =
  let is_guarded sigma (_, whole, _) =
    try Inductiveops.control_only_guard (Global.env ()) sigma whole; true
    with e when CErrors.noncritical e -> false in
  let is_ours (_, whole, _) =
    match Constr.kind (EConstr.Unsafe.to_constr whole) with
    | Evar (evar, _) -> Evd.mem before evar
    | _ -> false in
  let theorems = Proofview.initial_goals (Proof.data (Declare.Proof.get proof)).entry in
  if List.exists (fun it -> is_ours it && (not (is_guarded after it)) && is_guarded before it) theorems
  then refuse "a recursive call is not guarded"

let is_axiom = function
  | GlobRef.ConstRef constant ->
    (match (Global.lookup_constant constant).const_body with
     | Undef _ -> true
     | Def _ | OpaqueDef _ | Primitive _ -> false)
  | _ -> false

let check_proof cheats ~may_stay tactic before goal =
  let env = Global.env () in
  let sigma, goals, safe = Compat.run tactic before goal in
  if not safe then refuse "it gives up on a goal";
  if goals <> [] then refuse "it leaves a goal";
  let staying = List.filter_map (Proofview.Unsafe.advance sigma) may_stay in
  check_step cheats sigma ~touched:(goal :: Evar.Set.elements (Contents.mentions before goal))
    ~may_stay:(fun evar -> List.exists (Evar.equal evar) staying);
  let info = Evarutil.nf_evar_info sigma (Evd.find sigma goal) in
  let term = match Evd.evar_body info with Evar_defined term -> term | Evar_empty -> refuse "it leaves the goal" in
  check_type sigma info term;
  let whole = Compat.with_side_effects env sigma (EConstr.Unsafe.to_constr term) in
  let globals = (Contents.of_terms sigma [ whole ]).globals in
  refuse_cheats cheats globals;
  Option.iter (fun proof -> check_section_variables proof whole; check_guards proof ~before ~after:sigma)
    (Compat.open_proof ());
  let stated = (Contents.of_terms before [ EConstr.Unsafe.to_constr (Evd.evar_concl info) ]).globals in
  sigma, List.map Scope.spelling (List.filter is_axiom GlobRef.Set.(elements (diff globals stated)))
