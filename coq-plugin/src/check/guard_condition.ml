(* The kernel refuses a fixpoint that does not yet bind its argument, as just after [fix IH 1]. *)
let rec introduce_all env sigma evar =
  let info = Evd.find_undefined sigma evar in
  let env = Evd.evar_filtered_env env info in
  if EConstr.isProd sigma (Reductionops.whd_all env sigma (Evd.evar_concl info)) then
    let itself = evar, Evd.evar_identity_subst info in
    let sigma, lambda = Evardefine.define_evar_as_lambda env sigma itself in
    let _, _, body = EConstr.destLambda sigma lambda in
    introduce_all env sigma (fst (EConstr.destEvar sigma body))
  else sigma

let is_guarded check env terms sigma =
  let passes prepare =
    try check (prepare sigma); true with e when CErrors.noncritical e -> false in
  let introduce sigma term =
    Evar.Set.fold (fun evar sigma -> introduce_all env sigma evar)
      (Evarutil.undefined_evars_of_term sigma term) sigma in
  passes Fun.id || passes (fun sigma -> List.fold_left introduce sigma terms)

let fixpoints sigma =
  Compat.solutions sigma (fun term -> EConstr.isFix sigma term || EConstr.isCoFix sigma term)

let are_kept ~before ~after =
  let is_kept check env terms =
    is_guarded check env terms after || not (is_guarded check env terms before) in
  let theorems = Open_proof.theorems before in
  let terms = List.map (fun (theorem : Open_proof.theorem) -> theorem.term) theorems in
  let check_theorems sigma =
    Compat.check_guards ~copy:(fun () -> Open_proof.copy sigma theorems) sigma terms in
  let keeps (env, term) =
    is_kept (fun sigma -> Inductiveops.control_only_guard env sigma term) env [ term ] in
  (CList.is_empty theorems || is_kept check_theorems (Global.env ()) terms)
  && List.for_all keeps (fixpoints before)
