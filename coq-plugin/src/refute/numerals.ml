open Constr

(* The search for small values soon reaches a smaller number by itself. *)
let least_boundary = Z.of_int 16

let most_literals = 4
let ( let* ) = Option.bind

let is name term = Option.cata (equal term) false (Datatypes.registered name)

let applied name argument =
  let* constructor = Datatypes.registered name in
  let* argument = argument in
  Some (mkApp (constructor, [| argument |]))

let rec positive n =
  if Z.equal n Z.one then Datatypes.registered "num.pos.xH"
  else applied (if Z.is_even n then "num.pos.xO" else "num.pos.xI") (positive (Z.shift_right n 1))

let rec unary n =
  if Z.sign n = 0 then Datatypes.registered "num.nat.O" else applied "num.nat.S" (unary (Z.pred n))

let integer n =
  if Z.sign n = 0 then Datatypes.registered "num.Z.Z0"
  else applied (if Z.sign n > 0 then "num.Z.Zpos" else "num.Z.Zneg") (positive (Z.abs n))

let rec of_positive term =
  match kind term with
  | App (digit, [| rest |]) when is "num.pos.xO" digit || is "num.pos.xI" digit ->
    let* rest = of_positive rest in
    Some (Z.add (Z.shift_left rest 1) (if is "num.pos.xI" digit then Z.one else Z.zero))
  | _ -> if is "num.pos.xH" term then Some Z.one else None

let rec of_unary term =
  match kind term with
  | App (successor, [| rest |]) when is "num.nat.S" successor -> Option.map Z.succ (of_unary rest)
  | _ -> if is "num.nat.O" term then Some Z.zero else None

(* Returns the name of the literal's type, and its value. *)
let read term =
  let typed name = Option.map (fun n -> name, n) in
  match kind term with
  | App (head, [| digits |]) when isConstruct head ->
    if is "num.nat.S" head then typed "num.nat.type" (of_unary term)
    else if is "num.N.Npos" head then typed "num.N.type" (of_positive digits)
    else if is "num.Z.Zpos" head then typed "num.Z.type" (of_positive digits)
    else if is "num.Z.Zneg" head then typed "num.Z.type" (Option.map Z.neg (of_positive digits))
    else None
  | _ -> None

let write name n =
  let* typ = Datatypes.registered name in
  let* value =
    match name with
    | "num.nat.type" -> unary n
    | "num.N.type" -> applied "num.N.Npos" (positive n)
    | _ -> integer n in
  Some (typ, value)

let rec add_literals found term =
  match read term with
  | None -> fold add_literals found term
  | Some ((_, n) as literal) -> if Z.geq (Z.abs n) least_boundary then literal :: found else found

let boundaries terms =
  CList.uniquize (List.rev (List.fold_left add_literals [] terms))
  |> List.filteri (fun i _ -> i < most_literals)
  |> List.concat_map (fun (name, n) -> List.filter_map (write name) [ Z.pred n; n; Z.succ n ])
