let most_visits = 3000
let longest_text = 120

(* The conclusion and the newest hypotheses come first, as the engine asks mostly about those. *)
let find graph sigma info nodes =
  let found = Hashtbl.create 16 and seen = Hashtbl.create 64 and pending = Queue.create () in
  Queue.add (Evd.evar_concl info) pending;
  List.iter
    (fun hypothesis -> Queue.add (Context.Named.Declaration.get_type hypothesis) pending)
    (Evd.evar_filtered_context info);
  while
    Hashtbl.length found < Array.length nodes
    && Hashtbl.length seen < most_visits
    && not (Queue.is_empty pending)
  do
    let term = Queue.pop pending in
    let node = Term_graph.term graph sigma (EConstr.Unsafe.to_constr term) in
    if not (Hashtbl.mem seen node) then begin
      Hashtbl.add seen node ();
      if Array.mem node nodes then Hashtbl.add found node term;
      EConstr.iter sigma (fun part -> Queue.add part pending) term
    end
  done;
  found

let describe graph sigma evar nodes : Wire.PrintedTerms.t =
  let info = Evd.find_undefined sigma evar in
  let env = Evd.evar_filtered_env (Global.env ()) info and found = find graph sigma info nodes in
  let describe term =
    match Goal_text.term env sigma term with
    | Some text when String.length text <= longest_text && Evarutil.is_ground_term sigma term ->
      let typ = Reductionops.nf_betaiota env sigma (Retyping.get_type_of env sigma term) in
      text, Term_graph.term graph sigma (EConstr.Unsafe.to_constr typ)
    | _ -> "", -1
  in
  let one node =
    try describe (Hashtbl.find found node) with e when CErrors.noncritical e -> "", -1
  in
  let texts, types = List.split (CArray.map_to_list one nodes) in
  { texts; types = Array.of_list types; graph = Term_graph.flush graph }

let reprint sigma evar text =
  let env = Evd.evar_filtered_env (Global.env ()) (Evd.find_undefined sigma evar) in
  let written = Compat.Grammar.parse_string Compat.Grammar.Constr.constr_eoi text in
  let sigma, term = Constrintern.interp_open_constr env sigma written in
  if Evarutil.is_ground_term sigma term then Goal_text.term env sigma term else None
