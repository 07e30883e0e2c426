module Declaration = Context.Named.Declaration

let mentions = Term_contents.mentions

let is_coupled sigma goal =
  let is_mentioned other _ found = found || Evar.Set.mem goal (mentions sigma other) in
  (not (Evar.Set.is_empty (mentions sigma goal))) || Evd.fold_undefined is_mentioned sigma false

let group_of sigma ~among goal =
  let linked = List.map (fun it -> it, Evar.Set.add it (mentions sigma it)) among in
  let rec grow evars =
    let add evars (_, own) = if Evar.Set.disjoint evars own then evars else Evar.Set.union evars own in
    let more = List.fold_left add evars linked in
    if Evar.Set.equal more evars then evars else grow more in
  let evars = grow (Evar.Set.singleton goal) in
  List.filter (fun it -> Evar.Set.mem it evars) among

let witnesses sigma goals =
  List.fold_left (fun found goal -> Evar.Set.union found (mentions sigma goal)) Evar.Set.empty goals

(* The hypotheses that all goals have stay hypotheses, and the others become quantifiers. *)
let conjunction sigma goals =
  let parts = List.map (Evd.find_undefined sigma) goals in
  let are_same a b =
    Names.Id.equal (Declaration.get_id a) (Declaration.get_id b)
    && EConstr.eq_constr sigma (Declaration.get_type a) (Declaration.get_type b) in
  let rec common these those =
    match these, those with
    | a :: these, b :: those when are_same a b -> a :: common these those
    | _ -> [] in
  let contexts = List.map (fun info -> List.rev (Evd.evar_filtered_context info)) parts in
  let shared = List.fold_left common (List.hd contexts) contexts in
  let env = Environ.reset_with_named_context (EConstr.val_of_named_context (List.rev shared)) (Global.env ()) in
  let statement info context =
    Compat.quantify sigma (Evd.evar_concl info) (List.rev (CList.skipn (List.length shared) context)) in
  let statements = List.map2 statement parts contexts in
  let are_propositions = List.for_all (Compat.is_proposition env sigma) statements in
  let pair = Option.get (Compat.registered (if are_propositions then "core.and.type" else "core.prod.type")) in
  let sigma, pair = Evd.fresh_global env sigma pair in
  let last, others = CList.sep_last statements in
  let whole = List.fold_right (fun first rest -> EConstr.mkApp (pair, [| first; rest |])) others last in
  let sigma, goal = Evarutil.new_evar env (fst (Typing.type_of env sigma whole)) whole in
  sigma, fst (EConstr.destEvar sigma goal)

let solve ~attempt sigma group =
  let unknown = Evar.Set.elements (witnesses sigma group) in
  let claims = List.filter (fun goal -> not (List.exists (Evar.equal goal) unknown)) group in
  let undecided sigma =
    List.find_opt (fun evar -> Evar.Set.is_empty (mentions sigma evar))
      (Evar.Set.elements (Term_contents.of_evars sigma unknown).open_evars) in
  let rec in_turn sigma said goals =
    match goals, undecided sigma with
    | [], None -> Ok (sigma, said)
    | [], Some witness -> in_turn sigma said [ witness ]
    | goal :: rest, _ ->
      match attempt sigma goal with
      | result, Some sigma -> in_turn sigma ((goal, result) :: said) rest
      | result, None -> Error result in
  (* A proof may leave a witness open only if that is a goal, and so not on the shelf. *)
  let sigma = Evd.unshelve sigma unknown in
  match in_turn sigma [] claims, claims with
  | (Ok _ as outcome), _ | outcome, ([] | [ _ ]) -> outcome
  | failure, _ ->
    match conjunction sigma claims with
    | exception e when CErrors.noncritical e -> failure
    | sigma, whole ->
      match attempt sigma whole with
      | _, Some sigma -> in_turn sigma [] claims
      | result, None -> Error result
