open Names

let commented steps =
  let part = Buffer.create 80 in
  String.iteri
    (fun i letter ->
       let splits = i > 0 && List.mem (steps.[i - 1], letter) [ '(', '*'; '*', ')' ] in
       Buffer.add_string part ((if splits then " " else "") ^ if letter = '"' then "'" else String.make 1 letter))
    steps;
  if String.trim steps = "" then steps else " (*" ^ Buffer.contents part ^ "*) "

(* An open goal is applied to all the variables, so its arguments do not count. *)
let rec variables sigma found term =
  match EConstr.kind sigma term with
  | Evar _ -> found
  | Var _ | Const _ | Ind _ | Construct _ -> Id.Set.union found (Termops.global_vars_set (Global.env ()) sigma term)
  | _ -> EConstr.fold sigma (variables sigma) found term

let infers_variables proof = Global.named_context () <> [] && Option.is_empty (Declare.Proof.get_used_variables proof)

let with_using ~named proof steps =
  let { Proof.sigma; entry; _ } = Proof.data (Declare.Proof.get proof) in
  let terms = List.concat_map (fun (_, term, statement) -> [ term; statement ]) (Proofview.initial_goals entry) in
  let all = List.rev_map Context.Named.Declaration.get_id (Global.named_context ()) in
  let used = List.fold_left (variables sigma) Id.Set.empty terms in
  let guess = List.filter (fun name -> Id.Set.mem name used || List.mem (Id.to_string name) named) all in
  let clause = if guess = [] then "Type" else String.concat " " (List.map Id.to_string guess) in
  let opener = "Proof." and text = String.trim steps in
  if List.compare_lengths guess all = 0 || not (infers_variables proof) then steps
  else if CString.is_prefix opener text then
    let dot = String.index steps '.' in
    String.sub steps 0 dot ^ " using " ^ clause ^ String.sub steps dot (String.length steps - dot)
  else " Proof using " ^ clause ^ "." ^ steps
