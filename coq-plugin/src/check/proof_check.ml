open Names

exception Refused of string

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

let check_step cheats sigma ~touched ~may_stay =
  let contents = Term_contents.of_evars sigma touched in
  refuse_cheats cheats contents.globals;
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
  | extra :: _ -> refuse (Id.to_string extra ^ " is not in Proof using")

(* A module's signature hides the bodies of such as [R] and [Rplus], which are no axioms. A hidden
   theorem may be an admitted one. *)
let is_sealed_data constant =
  let env = Global.env () in
  let statement = EConstr.of_constr (Global.lookup_constant constant).const_type in
  match Compat.is_sealed (KerName.modpath (Constant.canonical constant)) with
  | is_sealed -> is_sealed && not (Compat.is_proposition env (Evd.from_env env) statement)
  | exception Not_found -> false

let is_axiom = function
  | GlobRef.ConstRef constant ->
    (match (Global.lookup_constant constant).const_body with
     | Undef _ -> not (is_sealed_data constant)
     | _ -> false)
  | _ -> false

let check_proof cheats ~may_stay tactic before goal =
  let env = Global.env () in
  let sigma, goals, safe = Open_proof.run tactic before goal in
  if not safe then refuse "it gives up on a goal";
  if goals <> [] then refuse "it leaves a goal";
  let staying = List.filter_map (Proofview.Unsafe.advance sigma) may_stay in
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
  Option.iter (check_declared variables) (Open_proof.current ());
  if not (Guard_condition.are_kept ~before ~after:sigma) then refuse "a recursive call is not guarded";
  if not (Declared_universes.are_kept ~before ~after:sigma) then
    refuse "it needs universes that the theorem does not declare";
  let stated = (Term_contents.of_statement before goal).globals in
  let news = GlobRef.Set.(elements (diff globals stated)) in
  sigma, List.map Global_names.spelling (List.filter is_axiom news)

type failure = Too_slow | Refusal of string

let explain = function
  | Refused reason -> reason
  | Logic_monad.TacticFailure e | e -> Pp.string_of_ppcmds (CErrors.print_no_report e)

let limited ~seconds ~deadline check =
  match Time_limit.limit ~seconds ~deadline check with
  | Some (Ok proof) -> Ok proof
  | Some (Error e) -> Error (Refusal (explain e))
  | None -> Error Too_slow

let within ~seconds ~allowed tactic sigma goal =
  let check () =
    check_proof (Cheats.create ~allowed) ~may_stay:(may_stay_open sigma goal) tactic sigma goal
  in
  (* Only the deadline is to count, so the limit on processor time lies beyond it. *)
  Time_limit.with_deadline ~seconds (fun deadline ->
      limited ~seconds:(2. *. seconds) ~deadline check)
