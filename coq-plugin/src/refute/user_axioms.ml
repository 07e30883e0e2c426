open Names

let is_sealed path = try Compat.is_sealed path with Not_found -> false

let add constant (body : Declarations.constant_body) found =
  let path = KerName.modpath (Constant.canonical constant) in
  match body.const_body with
  | Undef _ when not (Standard_library.contains path || is_sealed path) -> constant :: found
  | _ -> found

(* A search asks many times, and reading every constant takes milliseconds. *)
let per_environment read =
  let latest = ref None in
  fun () ->
    let env = Global.env () in
    match !latest with
    | Some (known, axioms) when known == env -> axioms
    | _ ->
      let axioms = read env in
      latest := Some (env, axioms);
      axioms

let all = per_environment (fun env -> Environ.fold_constants add env [])

let is_admitted constant =
  match Compat.constant_kind constant with
  | Decls.IsAssumption Conjectural -> true
  | _ | (exception Not_found) -> false

let is_placeholder typ =
  match Constr.kind typ with
  | Prod (_, domain, rest) -> Constr.isSort domain && Constr.isRel rest
  | _ -> false

(* Computing a statement can take hours, so this only unfolds the names at its head. *)
let rec is_satisfiable env typ =
  let head, arguments = Compat.application typ in
  match Constr.kind head with
  | Prod (_, _, rest) -> is_satisfiable env rest
  | Lambda _ when arguments <> [||] -> is_satisfiable env (Reduction.beta_appvect head arguments)
  | Sort _ -> true
  | Const (constant, _ as global) ->
    (match Environ.constant_opt_value_in env global with
     | Some body -> is_satisfiable env (Constr.mkApp (body, arguments))
     | None -> Term.isArity (Environ.lookup_constant constant env).const_type)
  | Ind (inductive, _) ->
    let family = snd (Inductive.lookup_mind_specif env inductive) in
    family.mind_nrealargs = 0 && Array.mem 0 family.mind_consnrealargs
  | _ -> false

let restrictive =
  per_environment @@ fun env ->
  let is_restrictive constant =
    let typ = (Environ.lookup_constant constant env).const_type in
    not (is_admitted constant || is_placeholder typ || is_satisfiable env typ) in
  List.filter is_restrictive (all ())
