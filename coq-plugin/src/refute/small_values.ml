open Constr

type choice = {
  store : Unknowns.t;
  size : int;
  equations : (Constr.t * Constr.t) list;
  premises : Constr.types list;
}

type t = All of choice list | Some_of of choice list | After of Unknowns.unknown | Unavailable

let plain store unknown size value =
  { store = Unknowns.bind store unknown value; size; equations = []; premises = [] }

let part store unknown typ =
  let store, part = Unknowns.add store ~owner:(Unknowns.owner store unknown) typ in
  store, mkMeta part

let globals store unknown sized_names =
  let choice (size, name) = Option.map (plain store unknown size) (Datatypes.registered name) in
  List.filter_map choice sized_names

let of_sort store unknown : Sorts.t -> t = function
  | Prop ->
    (match globals store unknown [ 0, "core.True.type"; 0, "core.False.type" ] with
     | [ _; _ ] as both -> All both
     | _ -> Unavailable)
  | Set | Type _ ->
    Some_of
      (globals store unknown
         [ 0, "core.bool.type"; 2, "num.nat.type"; 3, "core.unit.type"; 3, "core.Empty_set.type" ])
  | _ -> Unavailable

let by_constructor store unknown datatype size (constructor : Datatypes.constructor) =
  let rec fill store value premises typ =
    match kind typ with
    | Prod (_, field, rest) ->
      let store, argument = part store unknown field in
      let store, premises =
        if Datatypes.is_proposition store field then
          Unknowns.leave_abstract store (destMeta argument), field :: premises
        else store, premises in
      fill store (mkApp (value, [| argument |])) premises (Vars.subst1 argument rest)
    | LetIn (_, body, _, rest) -> fill store value premises (Vars.subst1 body rest)
    | _ ->
      { store = Unknowns.bind store unknown value; size; premises = List.rev premises;
        equations = Datatypes.equations datatype typ } in
  fill store constructor.term [] constructor.typ

(* The smallest character is unprintable, so two letters come before it. *)
let letters store unknown (ascii : Datatypes.constructor) =
  match Datatypes.registered "core.bool.true", Datatypes.registered "core.bool.false" with
  | Some one, Some zero ->
    let bit letter i = if (Char.code letter lsr i) land 1 = 1 then one else zero in
    let bits letter = Array.init 8 (bit letter) in
    List.map (fun letter -> plain store unknown 0 (mkApp (ascii.term, bits letter))) [ 'a'; 'b' ]
  | _ -> []

let of_datatype store unknown datatype =
  let by_constructor = by_constructor store unknown datatype in
  match Datatypes.constructors datatype with
  | [ ascii ] when Datatypes.is_registered "core.ascii.type" datatype ->
    letters store unknown ascii @ [ by_constructor 2 ascii ]
  | constructors ->
    let rank ({ fields; is_recursive; _ } : Datatypes.constructor) =
      if fields = 0 then 0 else if is_recursive then 2 else 1 in
    let least = List.fold_left (fun least it -> min least (rank it)) max_int constructors in
    List.stable_sort (fun a b -> Int.compare (rank a) (rank b)) constructors
    |> List.map (fun it -> by_constructor (if rank it = least then 0 else 1) it)

let binder name = Context.nameR (Names.Id.of_string name)

(* [fun x => match x with C y => ?f y | ... end], with a new unknown for each constructor. *)
let inspection store unknown (datatype : Datatypes.t) domain range =
  let branch store (constructor : Datatypes.constructor) =
    let fields, _ = Term.decompose_prod constructor.typ in
    let count = List.length fields in
    let arguments = Array.init count (fun i -> mkRel (count - i)) in
    let result = Vars.subst1 (mkApp (constructor.term, arguments)) range in
    let store, body = part store unknown (Term.compose_prod fields result) in
    store, (Array.make count (binder "y"), mkApp (body, arguments)) in
  let store, branches = CList.fold_left_map branch store (Datatypes.constructors datatype) in
  let case =
    Compat.case datatype.inductive datatype.parameters ~return:range (mkRel 1)
      (Array.of_list branches) in
  store, mkLambda (binder "x", domain, case)

let can_inspect (datatype : Datatypes.t) =
  let _, family = Global.lookup_inductive (fst datatype.inductive) in
  family.mind_nrealdecls = 0 && family.mind_consnrealdecls = family.mind_consnrealargs
  && not (Datatypes.is_predicate datatype)

(* The functions that give back their first argument or its successor, whatever the others are. *)
let projections store unknown domain range =
  let others, result = Term.decompose_prod range in
  let returning size wrap =
    let body = Term.compose_lam others (wrap (mkRel (List.length others + 1))) in
    plain store unknown size (mkLambda (binder "x", domain, body)) in
  let evaluated typ = Unknowns.instantiate store (fst (Unknowns.evaluate store typ)) in
  if not (Vars.closed0 result && equal (evaluated result) (evaluated domain)) then []
  else
    match Datatypes.registered "num.nat.type", Datatypes.registered "num.nat.S" with
    | Some nat, Some successor when equal nat domain ->
      [ returning 1 Fun.id; returning 1 (fun n -> mkApp (successor, [| n |])) ]
    | _ -> [ returning 1 Fun.id ]

let of_function store unknown domain range =
  match Unknowns.evaluate store domain with
  | _, (Open other | Waiting other) -> After other
  | domain, (Value | Stuck) ->
    let is_dependent = not (Vars.noccurn 1 range) in
    let simple =
      if is_dependent then []
      else
        let with_result, result = part store unknown range in
        plain with_result unknown 0 (mkLambda (Context.anonR, domain, result))
        :: projections store unknown domain range in
    let inspecting =
      match Datatypes.of_type domain with
      | Some datatype when can_inspect datatype ->
        let store, value = inspection store unknown datatype domain range in
        let has_no_field (constructor : Datatypes.constructor) = constructor.fields = 0 in
        let is_finite = List.for_all has_no_field (Datatypes.constructors datatype) in
        [ plain store unknown (if is_dependent && is_finite then 0 else 1) value ]
      | _ -> [] in
    match simple @ inspecting with [] -> Unavailable | choices -> Some_of choices

let choices store unknown =
  match Unknowns.evaluate store (Unknowns.type_of store unknown) with
  | _, (Open other | Waiting other) -> After other
  | typ, Stuck ->
    (match List.map (fun (size, value) -> plain store unknown size value) (Real_values.samples typ) with
     | [] -> Unavailable
     | samples -> Some_of samples)
  | typ, Value ->
    match kind typ, Datatypes.of_type typ with
    | Sort sort, _ -> of_sort store unknown sort
    | Prod (_, domain, range), _ -> of_function store unknown domain range
    | _, Some datatype when not (Datatypes.is_predicate datatype) ->
      All (of_datatype store unknown datatype)
    | _ -> Unavailable

let among store unknown values =
  let typ, _ = Unknowns.evaluate store (Unknowns.type_of store unknown) in
  List.filter_map (fun (own, value) -> if equal own typ then Some (plain store unknown 1 value) else None) values

(* A huge binary number must not overflow. *)
let heaviest = 1_000_000

let rec weight value =
  let is name term = Option.cata (equal term) false (Datatypes.registered name) in
  match kind value with
  | App (digit, [| rest |]) when is "num.pos.xO" digit -> 2 * min (weight rest) heaviest
  | App (digit, [| rest |]) when is "num.pos.xI" digit -> (2 * min (weight rest) heaviest) + 1
  | Construct _ | Meta _ -> 1
  | _ -> fold (fun sum part -> sum + weight part) 0 value

let rec add_constructors found value =
  match kind value with
  | Construct ((_, i), _) -> i :: found
  | _ -> fold add_constructors found value

let is_smaller values others =
  let key values =
    List.fold_left (fun sum value -> sum + weight value) 0 values,
    List.rev (List.fold_left add_constructors [] values) in
  key values < key others
