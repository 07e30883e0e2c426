module Declaration = Context.Named.Declaration

(* [instantiate] counts occurrences in an order of its own, so each number is tried. *)
let most_occurrences = 16

let solution sigma evar = Option.map (Evarutil.nf_evar sigma) (Compat.solution sigma evar)

let value ~final sigma evar =
  let env = Evd.evar_filtered_env (Global.env ()) (Evd.find_undefined sigma evar) in
  Option.bind (solution final evar) (Goal_text.term env final)

let agrees ~final sigma evar =
  match solution sigma evar, solution final evar with
  | Some early, Some late -> Evarutil.is_ground_term sigma early && EConstr.eq_constr_nounivs final early late
  | _ -> false

let candidates sigma goal value =
  let place hypothesis =
    if Evarutil.is_ground_term sigma (Declaration.get_type hypothesis) then None
    else Some (" in " ^ Names.Id.to_string (Declaration.get_id hypothesis)) in
  let places = "" :: List.filter_map place (Evd.evar_filtered_context (Evd.find_undefined sigma goal)) in
  let numbered place i = Printf.sprintf "instantiate (%d := %s)%s" (i + 1) value place in
  List.concat_map (fun place -> List.init most_occurrences (numbered place)) places

let tactics ~final evars sigma goal =
  let instantiate evar (texts, sigma, goal) =
    let run text =
      match Open_proof.run (Tacinterp.interp (Tactic_text.parse text)) sigma goal with
      | sigma, [ goal ], _ when agrees ~final sigma evar -> Some (texts @ [ text ], sigma, goal)
      | _ -> None
      | exception e when CErrors.noncritical e -> None in
    let printed = if Evd.is_undefined sigma evar then value ~final sigma evar else None in
    Option.default (texts, sigma, goal)
      (Option.bind printed (fun value -> List.find_map run (candidates sigma goal value))) in
  Evar.Set.fold instantiate (Evar.Set.inter evars (Term_contents.mentions sigma goal)) ([], sigma, goal)
