open Names

type definition = { label : Wire.Label.t; global : GlobRef.t; parts : Constr.t list }

let statement env global = fst (Typeops.type_of_global_in_context env global)

let is_proof env constant =
  let env, typ = Compat.type_in_context env (ConstRef constant) in
  Compat.is_proposition env (Evd.from_env env) (EConstr.of_constr typ)

let constant_definition env constant =
  let global = GlobRef.ConstRef constant in
  let typ = statement env global in
  match (Environ.lookup_constant constant env).const_body with
  | Def value when not (is_proof env constant) ->
    { label = DefineConstant; global; parts = [ typ; value ] }
  | Def _ | OpaqueDef _ -> { label = DefineOpaque; global; parts = [ typ ] }
  | _ -> { label = DefineAxiom; global; parts = [ typ ] }

let block_definitions env block =
  let member label global = { label; global; parts = [ statement env global ] } in
  let family index (body : Declarations.one_inductive_body) =
    member DefineInductive (IndRef (block, index))
    :: List.init (Array.length body.mind_consnames) (fun nth ->
        member DefineConstructor (ConstructRef ((block, index), nth + 1))) in
  List.concat (List.mapi family (Array.to_list (Environ.lookup_mind block env).mind_packets))

let rec under_binders term =
  match Constr.kind term with
  | Lambda (_, _, body) | LetIn (_, _, _, body) | Cast (body, _, _) -> under_binders body
  | kind -> kind

(* The kernel keeps mutual fixpoints as separate constants, each with a copy of the whole block.
   The binders' names lead back to the others. *)
let mutual_constants env constant =
  let block constant =
    match Environ.lookup_constant constant env with
    | { const_body = Def value; _ } ->
      (match under_binders value with
       | Fix (_, (names, _, bodies)) | CoFix (_, (names, _, bodies)) -> Some (names, bodies)
       | _ -> None)
    | _ | (exception Not_found) -> None in
  let sibling bodies binder =
    match Context.binder_name binder with
    | Anonymous -> None
    | Name name ->
      let other = Constant.change_label constant (Label.of_id name) in
      match if Environ.mem_constant other env then block other else None with
      | Some (_, same) when CArray.equal Constr.equal bodies same -> Some other
      | _ -> None in
  let siblings =
    match block constant with
    | Some (names, bodies) -> List.filter_map (sibling bodies) (Array.to_list names)
    | None -> [] in
  if List.exists (Constant.CanOrd.equal constant) siblings then siblings else [ constant ]

let cluster env : GlobRef.t -> definition list = function
  | ConstRef constant -> List.map (constant_definition env) (mutual_constants env constant)
  | IndRef (block, _) | ConstructRef ((block, _), _) -> block_definitions env block
  | VarRef _ -> []

let members : GlobRef.t -> GlobRef.t list = function
  | IndRef (block, _) -> List.map (fun it -> it.global) (block_definitions (Global.env ()) block)
  | global -> [ global ]

type task = Visit of GlobRef.t | Emit of definition list

let clusters graph ~within globals =
  let env = Global.env () in
  let node { label; global; parts } =
    Term_graph.named graph label global (List.map (Term_graph.term graph Evd.empty) parts) in
  let rec walk visited made = function
    | [] -> List.rev made
    | Emit members :: rest ->
      walk visited (Term_graph.node graph Cluster (List.map node members) :: made) rest
    | Visit global :: rest when GlobRef.Set.mem global visited || not (within global) ->
      walk visited made rest
    | Visit global :: rest ->
      let members = cluster env global in
      let visited =
        List.fold_left (fun set member -> GlobRef.Set.add member.global set) visited members in
      let used =
        Term_contents.of_terms Evd.empty (List.concat_map (fun member -> member.parts) members) in
      walk visited made
        (GlobRef.Set.fold (fun global tasks -> Visit global :: tasks) used.globals
           (Emit members :: rest)) in
  walk GlobRef.Set.empty [] (List.rev_map (fun global -> Visit global) globals)
