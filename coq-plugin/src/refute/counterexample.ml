open Names
module Declaration = Context.Named.Declaration

type verdict = Untestable | Passed | Suspected | Refuted
type t = { verdict : verdict; values : (string * string) list; undecided : string list; axioms : string list }

let least_printing_seconds = 0.05
let most_axioms_named = 3

exception Cannot_test

let without_values verdict = { verdict; values = []; undecided = []; axioms = [] }

let declare (problem : Value_search.problem) name typ (store, unknown) ~is_proof =
  let name = Id.to_string name in
  if is_proof then
    { problem with store = Unknowns.leave_abstract store unknown;
                   hypotheses = problem.hypotheses @ [ name, typ ] }
  else { problem with store; variables = problem.variables @ [ name, unknown ] }

let in_section variables conclusion =
  let add declaration (problem : Value_search.problem) =
    match declaration with
    | Declaration.LocalDef _ -> problem
    | LocalAssum ({ binder_name = name; _ }, typ) ->
      let store, unknown = Unknowns.add_section_variable problem.store name typ in
      declare problem name typ (store, unknown) ~is_proof:(Datatypes.is_proposition store typ) in
  List.fold_right add variables
    { store = Unknowns.empty; variables = []; hypotheses = []; conclusion }

let problem_of_goal sigma goal =
  let info = Evd.find_undefined sigma goal and global = Global.env () in
  let env = Evd.evar_filtered_env global info in
  let ground replaced term =
    match EConstr.to_constr_opt sigma term with
    | Some term -> Vars.replace_vars replaced term
    | None -> raise Cannot_test in
  let add declaration ((problem : Value_search.problem), replaced) =
    let name = Declaration.get_id declaration and stated = Declaration.get_type declaration in
    let typ = ground replaced stated in
    let value = Option.map (ground replaced) (Declaration.get_value declaration) in
    let is_proof () = Compat.is_proposition env sigma stated in
    match Environ.lookup_named name global, value with
    | original, _
      when Constr.equal typ (Declaration.get_type original)
        && Option.equal Constr.equal value (Declaration.get_value original) -> problem, replaced
    (* It cannot be told whether the section's definitions mean this variable or another. *)
    | _ when not (is_proof ()) -> raise Cannot_test
    | _ | (exception Not_found) ->
      match value with
      | Some value -> problem, (name, value) :: replaced
      | None ->
        let store, unknown = Unknowns.add problem.store ~owner:(lazy (Id.to_string name)) typ in
        declare problem name typ (store, unknown) ~is_proof:(is_proof ()),
        (name, Constr.mkMeta unknown) :: replaced in
  (* All of the section counts, also what the goal has cleared: its lemmas may still rest on that. *)
  let section = in_section (Environ.named_context global) Constr.mkProp in
  let problem, replaced = List.fold_right add (Evd.evar_filtered_context info) (section, []) in
  { problem with conclusion = ground replaced (Evd.evar_concl info) }

let search ~seconds ~deadline make_problem =
  let progress = Value_search.create () in
  let start = Work.mark () in
  let run () =
    let problem = make_problem () in
    Value_search.run progress ~seconds:((0.85 *. seconds) -. Work.since start) problem in
  let { Time_limit.result; micros; _ } = Time_limit.measure ~seconds ~deadline run in
  let has_failed =
    match result with
    | Some (Error Stack_overflow) | Some (Ok ()) | None -> false
    | Some (Error _) -> true in
  (match Value_search.best progress with
   | Some instance -> Ok instance
   | None -> Error (if has_failed || Value_search.is_untestable progress then Untestable else Passed)),
  micros

(* A solved equation leaves a term that is not yet evaluated, and the branches of a function's
   [match] are applied functions. A constructor's parameters stay as the user wrote them. *)
let rec readable value =
  let env = Global.env () in
  let is_data = Option.has_some (Datatypes.as_data value) in
  let evaluated = if is_data then value else Reduction.whd_all env value in
  match Datatypes.as_data evaluated with
  | Some (_, fields) ->
    let head, arguments = Compat.application evaluated in
    let parameters = Array.length arguments - List.length fields in
    Constr.mkApp (head, Array.mapi (fun i it -> if i < parameters then it else readable it) arguments)
  | None ->
    match Real_values.literal evaluated with
    | Some literal -> literal
    | None -> EConstr.Unsafe.to_constr (Reductionops.nf_beta env Evd.empty (EConstr.of_constr value))

let rec hide_proofs term =
  if Constr.isMeta term then Constr.mkVar (Id.of_string_soft "_") else Constr.map hide_proofs term

let print value =
  Goal_text.term (Global.env ()) Evd.empty (EConstr.of_constr (hide_proofs (readable value)))

(* A proof, or a function that returns proofs, such as a decision procedure, tells the user nothing. *)
let is_worth_showing value =
  (not (Constr.isMeta value || Constr.isLambda value)) || Constr.equal value (hide_proofs value)

let briefly ?(seconds = least_printing_seconds) ~otherwise f =
  match Time_limit.limit ~seconds ~deadline:infinity f with
  | Some (Ok result) -> result
  | Some (Error _) | None -> otherwise

let named axioms =
  List.filteri (fun i _ -> i < most_axioms_named) axioms
  |> List.map (fun axiom -> Label.to_string (Constant.label axiom))

let axioms_in_doubt sigma goal =
  let _, conclusion = EConstr.decompose_prod sigma (Evd.evar_concl (Evd.find_undefined sigma goal)) in
  let is_false it = Constr.equal it (EConstr.Unsafe.to_constr conclusion) in
  if not (Option.cata is_false false (Datatypes.registered "core.False.type")) then []
  else List.map Lazy.from_val (named (User_axioms.all ()))

let describe ~seconds sigma goal : (Value_search.instance, verdict) result -> t = function
  | Error verdict -> without_values verdict
  | Ok { values; doubts } ->
    let doubts =
      if not (CList.is_empty doubts) then doubts
      else briefly (fun () -> axioms_in_doubt sigma goal) ~otherwise:[ lazy "the axioms" ] in
    let names () = CList.uniquize (List.map Lazy.force doubts) in
    (* The goal that the user will see is tested for longer, and a large numeral is slow to print. *)
    let seconds = Float.max least_printing_seconds seconds in
    (* Each value has a limit of its own, so that a huge one hides no other. *)
    let printed (name, value) =
      let text () = if is_worth_showing value then Some (name, Option.default "..." (print value)) else None in
      briefly ~seconds text ~otherwise:(Some (name, "...")) in
    { verdict = (if CList.is_empty doubts then Refuted else Suspected);
      values = List.filter_map printed values;
      undecided = briefly names ~otherwise:[ "a hypothesis" ];
      axioms = briefly ~seconds (fun () -> named (User_axioms.restrictive ())) ~otherwise:[ "the axioms" ] }

let of_goal ~seconds ~deadline sigma goal =
  let found, micros = search ~seconds ~deadline (fun () -> problem_of_goal sigma goal) in
  describe ~seconds sigma goal found, micros

let is_false ~seconds (constant : Declarations.constant_body) =
  match fst (search ~seconds ~deadline:infinity (fun () -> in_section constant.const_hyps constant.const_type)) with
  | Ok { doubts; _ } -> CList.is_empty doubts
  | Error _ -> false
