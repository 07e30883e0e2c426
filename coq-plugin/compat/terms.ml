(* before 9.0 *)
let core_library = "Coq"
module Registered = Coqlib

(* since 9.0 *)
let core_library = "Corelib"
module Registered = Rocqlib

let registered name = if Registered.has_ref name then Some (Registered.lib_ref name) else None

(* before 8.20 *)
let projection = Constr.destProj
let return_clause clause = clause
let literal term =
  match Constr.kind term with Int value -> Uint63.to_string value | _ -> invalid_arg "literal"
module Abstract_universes = Univ.AbstractContext
let instance = snd
let quantify _ = Termops.it_mkNamedProd_or_LetIn

(* since 8.20 *)
let projection term =
  let name, _, record = Constr.destProj term in
  name, record
let return_clause = fst
let literal term =
  match Constr.kind term with
  | Int value -> Uint63.to_string value
  | String text -> Printf.sprintf "%S" (Pstring.to_string text)
  | _ -> invalid_arg "literal"
module Abstract_universes = UVars.AbstractContext
let quantify = EConstr.it_mkNamedProd_or_LetIn
let instance (_, arguments) = List.rev (SList.Skip.fold (fun rest it -> it :: rest) [] arguments)

let type_in_context env global =
  let typ, universes = Typeops.type_of_global_in_context env global in
  Environ.push_context ~strict:false (Abstract_universes.repr universes) env, typ

(* before 8.20 *)
let with_body f info =
  match Evd.evar_body info with
  | Evar_defined term -> f (fun env -> Evd.evar_filtered_env env info) term
  | Evar_empty -> None
let evar_map_field _ = Evd.Store.field ()

(* since 8.20 *)
let with_body f (Evd.EvarInfo info) =
  match Evd.evar_body info with
  | Evar_defined term -> f (fun env -> Evd.evar_filtered_env env info) term
  | Evar_empty -> None
let evar_map_field = Evd.Store.field

let solution sigma evar = with_body (fun _ term -> Some term) (Evd.find sigma evar)

let solutions sigma is_wanted =
  let wanted within term = if is_wanted term then Some (within (Global.env ()), term) else None in
  Evd.fold (fun _ info -> Option.List.cons (with_body wanted info)) sigma []

(* before 9.1 *)
let is_proposition env sigma typ =
  match Retyping.get_sort_family_of env sigma typ with InProp | InSProp -> true | _ -> false
let is_predicate (family : Declarations.one_inductive_body) =
  match family.mind_arity with
  | RegularArity { mind_sort = Prop | SProp; _ } -> true
  | RegularArity _ | TemplateArity _ -> false

(* since 9.1 *)
let is_propositional sort = Sorts.is_prop sort || Sorts.is_sprop sort
let is_proposition env sigma typ =
  is_propositional (EConstr.ESorts.kind sigma (Retyping.get_sort_of env sigma typ))
let is_predicate (family : Declarations.one_inductive_body) = is_propositional family.mind_sort

(* before 9.0 *)
let universes = Evd.evar_universe_context
let implementation (body : Declarations.module_body) = body.mod_expr

(* since 9.0 *)
let universes = Evd.ustate

(* since 9.0 before 9.1 *)
let implementation = Declareops.mod_expr

(* since 9.1 *)
let implementation = Mod_declarations.mod_expr

let is_sealed path =
  match implementation (Global.lookup_module path) with Struct _ -> true | _ -> false

(* before 9.3 *)
let projection_constant = Names.Projection.constant

(* since 9.3 *)
let projection_constant projection =
  Environ.projection_repr_constant (Global.env ()) (Names.Projection.repr projection)

(* before 8.20 *)
let case_info inductive = Inductiveops.make_case_info (Global.env ()) inductive Relevant MatchStyle
let relevant clause = clause
let application = Constr.decompose_appvect

(* since 8.20 *)
let case_info inductive = Inductiveops.make_case_info (Global.env ()) inductive MatchStyle
let relevant clause = clause, Sorts.Relevant
let application = Constr.decompose_app

let case (inductive, universes) parameters ~return inspected branches =
  let clause = relevant ([| Context.nameR (Names.Id.of_string "x") |], return) in
  Constr.mkCase (case_info inductive, universes, parameters, clause, NoInvert, inspected, branches)

(* before 9.3 *)
let constant_kind = Dumpglob.constant_kind

(* since 9.3 *)
let constant_kind constant = Dumpglob.constant_kind (Global.env ()) constant
