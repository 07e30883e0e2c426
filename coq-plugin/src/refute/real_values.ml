open Names

let ( let* ) = Option.bind

(* Returns the label of the term's head, its library and its arguments, if [Rdefinitions] has it. *)
let application term =
  let head, arguments = Compat.application term in
  match Constr.kind head with
  | Const (constant, _) ->
    let name = Constant.canonical constant in
    let path = KerName.modpath name in
    (match DirPath.repr (ModPath.dp path) with
     | last :: _ when Id.to_string last = "Rdefinitions" && Standard_library.contains path ->
       Some (Label.to_string (KerName.label name), ModPath.dp path, Array.to_list arguments)
     | _ -> None)
  | _ -> None

let write library number =
  let applied label arguments =
    Constr.mkApp (Constr.mkConst (Constant.make2 (MPfile library) (Label.make label)), arguments) in
  let integer n = Option.map (fun n -> applied "IZR" [| n |]) (Numerals.integer n) in
  let* numerator = integer (Q.num number) in
  let* denominator = integer (Q.den number) in
  Some (if Z.equal (Q.den number) Z.one then numerator else applied "Rdiv" [| numerator; denominator |])

let sized_samples =
  [ 0, "0"; 1, "1"; 1, "-1"; 2, "2"; 2, "1/2"; 3, "-2"; 3, "-1/2"; 3, "3"; 4, "3/2"; 4, "1/3"; 5, "10"; 5, "1/10" ]

let samples typ =
  match application typ with
  | Some ("R", library, []) ->
    let sample (size, text) = Option.map (fun value -> size, value) (write library (Q.of_string text)) in
    List.filter_map sample sized_samples
  | _ -> []

let is_operation term =
  match application term with
  | Some (("R0" | "R1" | "Rplus" | "Rmult" | "Ropp" | "Rinv"), _, _) -> true
  | _ -> false

let as_less typ = match application typ with Some ("Rlt", _, [ a; b ]) -> Some (a, b) | _ -> None

type comparison = Sign of int | Needs of Unknowns.unknown | Unknown

exception Stopped of comparison

let rec number store term =
  match Unknowns.evaluate store term with
  | _, (Open unknown | Waiting unknown) -> raise (Stopped (Needs unknown))
  | term, (Value | Stuck) ->
    let both operation a b = let a = number store a in operation a (number store b) in
    match application term with
    | Some ("R0", _, []) -> Q.zero
    | Some ("R1", _, []) -> Q.one
    | Some ("Rplus", _, [ a; b ]) -> both Q.add a b
    | Some ("Rmult", _, [ a; b ]) -> both Q.mul a b
    | Some ("Ropp", _, [ a ]) -> Q.neg (number store a)
    | Some ("Rinv", _, [ a ]) ->
      let a = number store a in
      if Q.sign a = 0 then raise (Stopped Unknown) else Q.inv a
    | _ -> raise (Stopped Unknown)

let compare store a b =
  try let a = number store a in Sign (Q.compare a (number store b)) with Stopped why -> why

let literal term =
  let evaluated = Reduction.whd_all (Global.env ()) term in
  let* _, library, _ = application evaluated in
  match number Unknowns.empty evaluated with
  | value -> write library value
  | exception (Stopped _ | Not_found) -> None
