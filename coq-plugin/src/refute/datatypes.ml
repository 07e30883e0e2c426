open Names

type t = { inductive : Constr.pinductive; parameters : Constr.t array; indices : Constr.t array }

let specification inductive = Inductive.lookup_mind_specif (Global.env ()) inductive

let is_ordinary (block : Declarations.mutual_inductive_body) =
  block.mind_finite <> CoFinite && block.mind_private = None
  && block.mind_typing_flags.check_positive

let of_type typ =
  let head, arguments = Compat.application typ in
  match Constr.kind head with
  | Ind inductive ->
    let block, family = specification (fst inductive) in
    if is_ordinary block && Array.length arguments = block.mind_nparams + family.mind_nrealargs then
      let parameters, indices = CArray.chop block.mind_nparams arguments in
      Some { inductive; parameters; indices }
    else None
  | _ -> None

let is_registered name { inductive; _ } =
  Option.equal GlobRef.CanOrd.equal (Compat.registered name) (Some (IndRef (fst inductive)))

let is_predicate { inductive; _ } = Compat.is_predicate (snd (specification (fst inductive)))

let registered name =
  match Compat.registered name with
  | Some global when not (Global.is_polymorphic global) ->
    Some (UnivGen.constr_of_monomorphic_global (Global.env ()) global)
  | _ -> None

type constructor = { term : Constr.t; typ : Constr.types; fields : int; is_recursive : bool }

let rec mentions block term =
  match Constr.kind term with
  | Ind ((other, _), _) -> MutInd.CanOrd.equal block other
  | _ -> Constr.fold (fun found part -> found || mentions block part) false term

let rec has_recursive_field block typ =
  match Constr.kind typ with
  | Prod (_, field, rest) -> mentions block field || has_recursive_field block rest
  | LetIn (_, _, _, rest) -> has_recursive_field block rest
  | _ -> false

let constructors { inductive; parameters; _ } =
  let _, family = specification (fst inductive) in
  (* The type as the user wrote it may hide fields and indices behind a definition. *)
  let describe i (context, result) =
    let typ = Vars.subst_instance_constr (snd inductive) (Term.it_mkProd_or_LetIn result context) in
    { term = Constr.mkApp (Constr.mkConstructUi (inductive, i + 1), parameters);
      typ = Reduction.hnf_prod_applist (Global.env ()) typ (Array.to_list parameters);
      fields = family.mind_consnrealargs.(i);
      is_recursive = has_recursive_field (fst (fst inductive)) typ } in
  List.mapi describe (Array.to_list family.mind_nf_lc)

let equations { parameters; indices; _ } result =
  let _, own = CArray.chop (Array.length parameters) (snd (Compat.application result)) in
  List.combine (Array.to_list own) (Array.to_list indices)

let as_data term =
  let head, arguments = Compat.application term in
  match Constr.kind head with
  | Construct (((inductive, i) as constructor), _) ->
    let block, family = specification inductive in
    if is_ordinary block && (not (Compat.is_predicate family))
       && Array.length arguments = block.mind_nparams + family.mind_consnrealargs.(i - 1)
    then Some (constructor, CList.skipn block.mind_nparams (Array.to_list arguments))
    else None
  | _ -> None

let rec codomain store typ =
  let typ, _ = Unknowns.evaluate store typ in
  match Constr.kind typ with
  | Prod (_, domain, rest) ->
    let store, argument = Unknowns.add store ~owner:(lazy "") domain in
    codomain store (Vars.subst1 (Constr.mkMeta argument) rest)
  | _ -> store, typ

let is_proposition store typ =
  let store, result = codomain store typ in
  let ends_in_prop arity = Constr.is_Prop (snd (codomain store arity)) in
  match Constr.kind (fst (Compat.application result)) with
  | Ind (inductive, _) -> Compat.is_predicate (snd (specification inductive))
  | Sort _ -> false
  | Meta unknown -> ends_in_prop (Unknowns.type_of store unknown)
  | Var name -> ends_in_prop (Environ.named_type name (Global.env ()))
  | Const (constant, _) -> ends_in_prop (Global.lookup_constant constant).const_type
  | Proj _ | Case _ | Fix _ ->
    (* A type that is computed from a structure is mostly its carrier. *)
    not (Constr.isProj result)
  | _ -> true
