open Context.Rel.Declaration

(* How many inductive types are opened inside one another. Recursive ones would never end. *)
let deepest = 3

(* What whoever uses the statement does with a variable that it quantifies over. *)
type choice =
  | Empty  (* a type or predicate, which is made empty *)
  | Full  (* one that a premise needs an instance of, which is made inhabited *)
  | Any  (* a value *)

(* Choices are by de Bruijn level. A witness inside the statement is not ours to choose. *)
type scope = {
  env : Environ.env;
  choices : choice Int.Map.t;
  reduce : Environ.env -> Constr.t -> Constr.t;
}

let enter scope declaration = { scope with env = Environ.push_rel declaration scope.env }
let level scope index = Environ.nb_rel scope.env - index
let choose scope level choice = { scope with choices = Int.Map.add level choice scope.choices }

let head scope term =
  let reduced = scope.reduce scope.env term in
  match Constr.kind reduced with App (head, arguments) -> head, arguments | _ -> reduced, [||]

let family scope inductive = snd (Inductive.lookup_mind_specif scope.env inductive)

let is_equality inductive =
  Option.equal Names.GlobRef.CanOrd.equal (Compat.registered "core.eq.type")
    (Some (IndRef inductive))

let choice_of scope term =
  match Constr.kind term with
  | Rel index -> Int.Map.find_opt (level scope index) scope.choices
  | _ -> None

let holds_data scope inductive = not (Compat.is_predicate (family scope inductive))

let rec clash scope left right =
  let (left, lefts), (right, rights) = head scope left, head scope right in
  match Constr.kind left, Constr.kind right with
  | Construct ((inductive, a), _), Construct ((_, b), _) when holds_data scope inductive ->
    a <> b
    || (Array.length lefts = Array.length rights && CArray.exists2 (clash scope) lefts rights)
  | _ -> false

let has_two_values scope typ =
  let symbol, arguments = head scope typ in
  match Constr.kind symbol with
  | Ind (inductive, _) ->
    arguments = [||] && holds_data scope inductive
    && Array.length (family scope inductive).mind_consnames > 1
  | Rel index when choice_of scope symbol = Some Full ->
    (match Constr.kind (get_type (Environ.lookup_rel index scope.env)) with
     | Sort (Set | Type _) -> true
     | _ -> false)
  | _ -> false

(* The choices that give an instance of a premise, and the choice of that instance, if anyone can
   supply one: a type, a predicate, [True], a number, [x = x]. *)
let rec supply scope premise =
  let symbol, arguments = head scope premise in
  match Constr.kind symbol, arguments with
  | Prod (name, domain, rest), _ ->
    Option.map (fun (inner, choice) -> { inner with env = scope.env }, choice)
      (supply (enter scope (LocalAssum (name, domain))) rest)
  | Sort _, _ -> Some (scope, Empty)
  | Rel index, _ when List.mem (choice_of scope symbol) [ Some Empty; Some Full ] ->
    Some (choose scope (level scope index) Full, Any)
  | Ind (inductive, _), [| _; left; right |] when is_equality inductive ->
    if Constr.equal left right then Some (scope, Any) else None
  | Ind (inductive, _), _ ->
    let { Declarations.mind_nrealargs; mind_consnrealargs; _ } = family scope inductive in
    if mind_nrealargs = 0 && Array.mem 0 mind_consnrealargs then Some (scope, Any) else None
  | _ -> None

let rec absurd scope ~depth typ =
  let symbol, arguments = head scope typ in
  match Constr.kind symbol, arguments with
  | Prod (name, premise, rest), _ ->
    (match supply scope premise with
     | None -> false
     | Some (scope, choice) ->
       let scope = enter scope (LocalAssum (name, premise)) in
       absurd (choose scope (level scope 1) choice) ~depth rest)
  | Rel _, _ -> choice_of scope symbol = Some Empty
  | Ind (inductive, _), [| typ; left; right |] when is_equality inductive ->
    clash scope left right
    || List.for_all (fun side -> choice_of scope side = Some Any) [ left; right ]
       && (not (Constr.equal left right)) && has_two_values scope typ
  | Ind inductive, _ when depth < deepest ->
    let specification = Inductive.lookup_mind_specif scope.env (fst inductive) in
    let parameters = CArray.sub arguments 0 (fst specification).mind_nparams in
    let constructors = Inductive.type_of_constructors inductive specification in
    (* The cases of [P \/ ~ P] are each absurd, but under different choices. *)
    let scope =
      if Array.length constructors > 1 then { scope with choices = Int.Map.empty } else scope in
    let is_impossible constructor =
      impossible scope ~depth arguments
        (Reduction.hnf_prod_applist scope.env constructor (Array.to_list parameters)) in
    Array.for_all is_impossible constructors
  | _ -> false

(* Whether a constructor has an absurd field, or cannot have these indices. *)
and impossible scope ~depth arguments constructor =
  match Constr.kind (scope.reduce scope.env constructor) with
  | Prod (name, field, rest) ->
    absurd scope ~depth:(depth + 1) field
    || impossible (enter scope (LocalAssum (name, field))) ~depth
      (Array.map (Vars.lift 1) arguments) rest
  | App (_, own) when Array.length own = Array.length arguments ->
    CArray.exists2 (fun a b -> (not (Constr.equal a b)) && clash scope a b) own arguments
  | _ -> false

let is_absurd ~reduce env typ = absurd { env; reduce; choices = Int.Map.empty } ~depth:0 typ
