open Names

type t = { mutable verdicts : bool GlobRef.Map.t }

let create ~allowed =
  { verdicts = List.fold_left (fun map global -> GlobRef.Map.add global false map) GlobRef.Map.empty allowed }

let head env typ = Constr.decompose_appvect (Reduction.whd_all env typ)

let family env inductive = Inductive.lookup_mind_specif env inductive

let constructor env term =
  match Constr.kind (fst (head env term)) with Construct ((_, nth), _) -> Some nth | _ -> None

let is_equality inductive = Coqlib.check_ind_ref "core.eq.type" inductive

let is_empty env typ =
  let symbol, arguments = head env typ in
  match Constr.kind symbol, arguments with
  | Ind (inductive, _), [| _; left; right |] when is_equality inductive ->
    (match constructor env left, constructor env right with Some a, Some b -> a <> b | _ -> false)
  | Ind (inductive, _), _ -> Array.length (snd (family env inductive)).mind_consnames = 0
  | _ -> false

(* Whether anyone can supply this premise: a type, a predicate, [True], a number, [x = x]. *)
let is_free env typ =
  let context, conclusion = Reduction.dest_prod_assum env typ in
  let env = Environ.push_rel_context context env in
  let symbol, arguments = head env conclusion in
  match Constr.kind symbol, arguments with
  | Sort _, _ -> true
  | Ind (inductive, _), [| _; left; right |] when is_equality inductive -> Constr.equal left right
  | Ind (inductive, _), _ ->
    let _, body = family env inductive in
    body.mind_nrealargs = 0 && Array.exists (Int.equal 0) body.mind_consnrealargs
  | _ -> false

(* A value of a quantified type comes with the goal, if the rest of the statement speaks of it. *)
let rec yields_everything env typ =
  match Constr.kind (Reduction.whd_all env typ) with
  | Prod (name, premise, rest) ->
    let is_instance = Constr.isRel premise && not (Vars.noccurn 1 rest) in
    (is_instance || is_free env premise)
    && yields_everything (Environ.push_rel (LocalAssum (name, premise)) env) rest
  | _ -> Constr.isRel (fst (head env typ)) || is_empty env typ

let judge = function
  | GlobRef.ConstRef constant ->
    let env = Global.env () in
    Environ.mem_constant constant env
    && yields_everything env (Environ.lookup_constant constant env).const_type
  | _ -> false

let is_cheat cheats global =
  match GlobRef.Map.find_opt global cheats.verdicts with
  | Some verdict -> verdict
  | None ->
    let verdict = judge global in
    cheats.verdicts <- GlobRef.Map.add global verdict cheats.verdicts;
    verdict

let find cheats globals = List.find_opt (is_cheat cheats) (GlobRef.Set.elements globals)
