open Names

type unknown = int
type status = Unbound | Abstract | Bound of Constr.t
type entry = { typ : Constr.types; owner : string Lazy.t; status : status }
type t = { entries : entry Int.Map.t; count : int; section : unknown Id.Map.t }

let empty = { entries = Int.Map.empty; count = 0; section = Id.Map.empty }
let count store = store.count
let entry store unknown = Int.Map.find unknown store.entries
let type_of store unknown = (entry store unknown).typ
let owner store unknown = (entry store unknown).owner

let add store ~owner typ =
  let entries = Int.Map.add store.count { typ; owner; status = Unbound } store.entries in
  { store with entries; count = store.count + 1 }, store.count

let add_section_variable store name typ =
  let store, unknown = add store ~owner:(lazy (Id.to_string name)) typ in
  { store with section = Id.Map.add name unknown store.section }, unknown

let set store unknown status =
  { store with entries = Int.Map.add unknown { (entry store unknown) with status } store.entries }

let bind store unknown value = set store unknown (Bound value)
let leave_abstract store unknown = set store unknown Abstract

let rec first_open store ~from =
  if from >= store.count then None
  else
    match (entry store from).status with
    | Unbound -> Some from
    | Abstract | Bound _ -> first_open store ~from:(from + 1)

let as_unknown store term =
  match Constr.kind term with
  | Meta unknown -> Some unknown
  | Var name -> Id.Map.find_opt name store.section
  | _ -> None

let rec instantiate store term =
  match as_unknown store term with
  | None -> Constr.map (instantiate store) term
  | Some unknown ->
    match (entry store unknown).status with
    | Bound value -> instantiate store value
    | Unbound | Abstract -> Constr.mkMeta unknown

let rec mentions store is_wanted term =
  let inside = mentions store is_wanted in
  match as_unknown store term, Constr.kind term with
  | Some unknown, _ ->
    (match (entry store unknown).status with
     | Bound value -> inside value
     | Unbound | Abstract -> is_wanted unknown)
  | None, Var name -> Option.cata inside false (Environ.named_body name (Global.env ()))
  | None, Const (constant, _) ->
    let is_inside variable = inside (Constr.mkVar (Context.Named.Declaration.get_id variable)) in
    (not (Id.Map.is_empty store.section))
    && List.exists is_inside (Global.lookup_constant constant).const_hyps
  | None, _ -> Constr.fold (fun found part -> found || inside part) false term

type form = Value | Open of unknown | Waiting of unknown | Stuck

(* The subterm at which the kernel's reduction has stopped. *)
let rec obstacle term =
  let head, arguments = Compat.application term in
  match Constr.kind head with
  | Case (_, _, _, _, _, inspected, _) -> obstacle inspected
  | Proj _ -> obstacle (snd (Compat.projection head))
  | Fix ((decreasing, i), _) when decreasing.(i) < Array.length arguments ->
    obstacle arguments.(decreasing.(i))
  | _ -> head

let is_value term =
  match Constr.kind (fst (Compat.application term)) with
  | Construct _ | Ind _ | Sort _ | Prod _ | Int _ -> true
  | _ -> false

let rec evaluate store term =
  if is_value term then term, Value
  else
    let reduced = Reduction.whd_all (Global.env ()) (instantiate store term) in
    if is_value reduced || Constr.isLambda reduced then reduced, Value
    else
      match as_unknown store (obstacle reduced) with
      | None -> reduced, Stuck
      | Some unknown ->
        match (entry store unknown).status with
        | Bound _ -> evaluate store reduced
        | Abstract -> reduced, Stuck
        | Unbound when Option.has_some (as_unknown store reduced) -> reduced, Open unknown
        | Unbound -> reduced, Waiting unknown

let normalise store term =
  if mentions store (fun _ -> true) term then term
  else
    let term = EConstr.of_constr (instantiate store term) in
    EConstr.Unsafe.to_constr (Reductionops.nf_all (Global.env ()) Evd.empty term)
