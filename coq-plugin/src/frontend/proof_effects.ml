open Names

let keeps_admitted_variables () = Compat.is_set [ "Keep"; "Admitted"; "Variables" ]

let data proof = Proof.data (Declare.Proof.get proof)

let variables_in terms proof =
  let { Proof.sigma; entry; _ } = data proof in
  Global_state.undoing @@ fun () ->
  Compat.declare_side_effects sigma;
  let env = Global.env () in
  let needed terms =
    let add found term = Id.Set.union found (Termops.global_vars_set env sigma term) in
    Environ.really_needed env
      (Id.Set.filter (Termops.is_section_variable env) (List.fold_left add Id.Set.empty terms)) in
  let stated = needed (List.map Util.pi3 (Proofview.initial_goals entry)) in
  let more = Id.Set.diff (needed terms) stated in
  List.rev_map Context.Named.Declaration.get_id (Environ.named_context env)
  |> List.filter (fun name -> Id.Set.mem name more)
  |> List.map Id.to_string

let admitted_variables proof =
  if CList.is_empty (Global.named_context ()) || Option.has_some (Declare.Proof.get_used_variables proof)
  then None
  else if keeps_admitted_variables () && not (Compat.forgets_admitted_variables proof) then
    Some (variables_in (Proof.partial_proof (Declare.Proof.get proof)) proof)
  else Some []

(* Proofs may be nested, so each has its own entry. *)
let at_start = ref Id.Map.empty

let start ~pstate =
  let proof = Open_proof.required pstate in
  at_start := Id.Map.add (Declare.Proof.get_name proof) (data proof) !at_start

let finish ~pstate =
  let proof = Open_proof.required pstate in
  let { Proof.goals; sigma = first; _ } =
    match Id.Map.find_opt (Declare.Proof.get_name proof) !at_start with
    | Some start -> start
    | None -> CErrors.user_err (Pp.str "This proof has had no Proxima Trial Start.") in
  let last = (data proof).sigma and before = Evd.universes first in
  let constraints = UGraph.constraints_for ~kept:(UGraph.domain before) (Evd.universes last) in
  let effects : Wire.Effects.t =
    { variables = variables_in (List.filter_map (Compat.solution last) goals) proof;
      has_default_using = Option.has_some (Proof_using.get_default_proof_using ());
      keeps_admitted_variables = keeps_admitted_variables ();
      constrains_universes = not (UGraph.check_constraints constraints before) } in
  Feedback.msg_notice (Pp.str (Hexadecimal.of_bytes (Wire.Effects.encode effects)))
