open Constr

type t =
  | Holds of Constr.types
  | Fails of Constr.types
  | Equal of Constr.t * Constr.t
  | At_most of Constr.t * Constr.t

type case = { store : Unknowns.t; claims : t list; size : int; is_recursive : bool }

type step =
  | Cases of case list
  | Not of t
  | Introduce of Names.Name.t * Constr.types * Constr.types
  | Needs of Unknowns.unknown
  | Undecided
  | Ill_typed

let case store claims = { store; claims; size = 0; is_recursive = false }
let all store claims = Cases [ case store claims ]
let either store first second = Cases [ case store [ first ]; case store [ second ] ]
let impossible = Cases []

let of_reals store holds a b =
  match Real_values.compare store a b with
  | Sign sign -> if holds sign then all store [] else impossible
  | Needs unknown -> Needs unknown
  | Unknown -> Undecided

(* Equations *)

exception Clash

(* Adds what is left to compare once the constructors that both sides show are taken off. *)
let rec differences left right rest =
  match Datatypes.as_data left, Datatypes.as_data right with
  | Some ((a, i), lefts), Some ((b, j), rights) when Names.Ind.CanOrd.equal a b ->
    if i <> j then raise Clash else List.fold_right2 differences lefts rights rest
  | _ -> Equal (left, right) :: rest

let rec is_inside store unknown term =
  let is_at field =
    match Unknowns.evaluate store field with
    | _, Open other -> other = unknown
    | field, _ -> is_inside store unknown field in
  Option.cata (fun (_, fields) -> List.exists is_at fields) false (Datatypes.as_data term)

(* A type is never solved for, since the other side may be in too large a universe. *)
let solve store unknown value =
  if Term.isArity (fst (Unknowns.evaluate store (Unknowns.type_of store unknown))) then Needs unknown
  else if not (Unknowns.mentions store (Int.equal unknown) value) then
    all (Unknowns.bind store unknown value) []
  else if is_inside store unknown value then impossible
  else Needs unknown

let is_type term =
  match kind (fst (Compat.application term)) with Ind _ | Sort _ | Prod _ -> true | _ -> false

let equal_values store left right =
  match Datatypes.as_data left, Datatypes.as_data right, kind left, kind right with
  | Some ((a, i), _), Some ((b, j), _), _, _ when Names.Ind.CanOrd.equal a b ->
    let normalise = Unknowns.normalise store in
    if i <> j then impossible
    else (try all store (differences (normalise left) (normalise right) []) with Clash -> impossible)
  | _, _, Int _, Int _ -> impossible
  | _, _, Lambda (name, domain, _), _ | _, _, _, Lambda (name, domain, _) ->
    (* No rule reads the type of an equation, so [Prop] stands in for it. *)
    let applied side = mkApp (side, [| mkRel 1 |]) in
    let pointwise eq = mkApp (eq, [| mkProp; applied left; applied right |]) in
    Option.cata (fun eq -> all store [ Holds (mkProd (name, domain, pointwise eq)) ]) Undecided
      (Datatypes.registered "core.eq.type")
  | _ -> if is_type left || is_type right then Ill_typed else Undecided

let equation store ~first_own left right =
  let (left, left_form), (right, right_form) = Unknowns.(evaluate store left, evaluate store right) in
  let are_same () = equal (Unknowns.instantiate store left) (Unknowns.instantiate store right) in
  match left_form, right_form with
  | _ when Option.is_empty (Datatypes.as_data left) && are_same () -> all store []
  | Open a, Open b when b > a && b >= first_own -> solve store b left
  | Open a, _ when a >= first_own -> solve store a right
  | _, Open b when b >= first_own -> solve store b left
  | _ when Real_values.is_operation left || Real_values.is_operation right ->
    of_reals store (Int.equal 0) left right
  | Stuck, _ | _, Stuck -> if is_type left || is_type right then Ill_typed else Undecided
  | Open a, Value when is_inside store a right -> impossible
  | Value, Open b when is_inside store b left -> impossible
  | (Open a | Waiting a), _ | _, (Open a | Waiting a) -> Needs a
  | Value, Value -> equal_values store left right

(* The order of [nat]. Its constructors would count down from the larger side, and guess. *)

let rec at_most store ~owner ~first_own small large =
  let evaluate number =
    match Unknowns.evaluate store number with
    | value, Value when value != number -> Unknowns.(normalise store value, Value)
    | other -> other in
  match evaluate small with
  | _, Stuck -> Undecided
  | _, (Open unknown | Waiting unknown) ->
    let known = Unknowns.instantiate store in
    if equal (known small) (known large) then all store [] else Needs unknown
  | small, Value ->
    match kind small with
    | App (successor, [| smaller |]) ->
      (match evaluate large with
       | _, Stuck -> Undecided
       | _, Open unknown
         when unknown >= first_own && not (Unknowns.mentions store (Int.equal unknown) smaller) ->
         let store, rest = Unknowns.add store ~owner (Unknowns.type_of store unknown) in
         let store = Unknowns.bind store unknown (mkApp (successor, [| mkMeta rest |])) in
         all store [ At_most (smaller, mkMeta rest) ]
       | _, Open unknown when is_inside store unknown small -> impossible
       | _, (Open unknown | Waiting unknown) -> Needs unknown
       | large, Value ->
         match kind large with
         | App (_, [| larger |]) -> at_most store ~owner ~first_own smaller larger
         | _ -> impossible)
    | _ -> all store []

(* Inductive types *)

let by_constructor store ~owner (datatype : Datatypes.t) ~guesses (constructor : Datatypes.constructor) =
  let rec fill store premises typ =
    match kind typ with
    | Prod (_, premise, rest) when Vars.noccurn 1 rest ->
      fill store (Holds premise :: premises) (Vars.subst1 mkProp rest)
    | Prod (_, field, rest) ->
      let store, unknown = Unknowns.add store ~owner field in
      fill store premises (Vars.subst1 (mkMeta unknown) rest)
    | LetIn (_, body, _, rest) -> fill store premises (Vars.subst1 body rest)
    | _ ->
      let equations = List.map (fun (a, b) -> Equal (a, b)) (Datatypes.equations datatype typ) in
      { store; claims = equations @ List.rev premises; is_recursive = constructor.is_recursive;
        size = (if guesses && constructor.is_recursive then 1 else 0) } in
  fill store [] constructor.typ

let by_constructors store ~owner (datatype : Datatypes.t) =
  let is_open index = isMeta (Unknowns.instantiate store index) in
  let guesses = Array.exists is_open datatype.indices in
  let recursive, others =
    List.partition (fun it -> it.Datatypes.is_recursive) (Datatypes.constructors datatype) in
  Cases (List.map (by_constructor store ~owner datatype ~guesses) (others @ recursive))

(* The rule of transitivity would keep a search for a permutation from ever failing. Instead,
   [a :: l] is a permutation of [m] if [m] is a permutation of [l] with [a] added somewhere. *)
let permutation store ~owner (datatype : Datatypes.t) add =
  let element = datatype.parameters.(0) in
  let left = datatype.indices.(0) and right = datatype.indices.(1) in
  match Unknowns.evaluate store left, Datatypes.registered "core.list.type" with
  | (_, (Open unknown | Waiting unknown)), _ -> Needs unknown
  | (_, Stuck), _ | _, None -> Undecided
  | (left, Value), Some list ->
    match Datatypes.as_data left with
    | Some (_, [ first; rest ]) ->
      let store, others = Unknowns.add store ~owner (mkApp (list, [| element |])) in
      all store
        [ Holds (mkApp (mkIndU datatype.inductive, [| element; rest; mkMeta others |]));
          Holds (mkApp (add, [| element; first; mkMeta others; right |])) ]
    | _ -> all store [ Equal (left, right) ]

let holds_inductive store ~owner (datatype : Datatypes.t) =
  let is name = Datatypes.is_registered name datatype in
  match datatype.parameters, datatype.indices with
  | [| _; left |], [| right |] when is "core.eq.type" -> all store [ Equal (left, right) ]
  | [| small |], [| large |] when is "num.nat.le" -> all store [ At_most (small, large) ]
  | [| _ |], [| _; _ |] ->
    (match Standard_library.insertion_for_permutation (fst datatype.inductive) with
     | Some add -> permutation store ~owner datatype add
     | None -> by_constructors store ~owner datatype)
  | _ -> by_constructors store ~owner datatype

let holds store ~owner typ =
  match kind typ, Datatypes.of_type typ with
  | Prod (_, premise, rest), _ when Vars.noccurn 1 rest ->
    either store (Fails premise) (Holds (Vars.subst1 mkProp rest))
  | Prod _, _ -> Not (Fails typ)
  | Sort _, _ -> all store []
  | _, Some datatype -> holds_inductive store ~owner datatype
  | _ -> Undecided

let fails store typ =
  match kind typ, Datatypes.of_type typ with
  | Prod (name, domain, rest), _ -> Introduce (name.binder_name, domain, rest)
  | _, Some datatype ->
    let is name = Datatypes.is_registered name datatype in
    (match datatype.parameters, datatype.indices, Datatypes.registered "num.nat.S" with
     | [| a; b |], [||], _ when is "core.and.type" -> either store (Fails a) (Fails b)
     | [| a; b |], [||], _ when is "core.or.type" -> all store [ Fails a; Fails b ]
     | [| _; left |], [| right |], _ when is "core.eq.type" -> Not (Equal (left, right))
     | [| small |], [| large |], Some successor when is "num.nat.le" ->
       all store [ At_most (mkApp (successor, [| large |]), small) ]
     | _ -> Not (Holds typ))
  | _ -> Not (Holds typ)

let step store ~owner ~first_own claim =
  let evaluated typ ~of_less continue =
    match Unknowns.evaluate store typ with
    | typ, Value -> continue typ
    | _, (Open unknown | Waiting unknown) -> Needs unknown
    | typ, Stuck -> Option.cata (fun (a, b) -> of_reals store of_less a b) Undecided (Real_values.as_less typ) in
  match claim with
  | Holds typ -> evaluated typ ~of_less:(fun sign -> sign < 0) (holds store ~owner)
  | Fails typ -> evaluated typ ~of_less:(fun sign -> sign >= 0) (fails store)
  | Equal (left, right) -> equation store ~first_own left right
  | At_most (small, large) -> at_most store ~owner ~first_own small large
