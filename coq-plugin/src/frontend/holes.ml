type hole = { admit : int; level : int; state : Evd.evar_map; goal : Evar.t; generated : string list }

let shelf = -1

(* Adds what a script needs to work at its hole, once the holes before it have decided [settled]. *)
let fitted ~seconds text ~final ~settled { state; goal; _ } (trial : Wire.Trial.t) =
  let _, state, goal = Instantiation.tactics ~final settled state goal in
  let unknown = Term_contents.mentions state goal in
  let works_alone () =
    let script = if trial.search.script = "" then text else trial.search.script in
    match Attempt.run ~seconds script state goal with
    | _, Some after -> Evar.Set.for_all (Instantiation.agrees ~final after) unknown
    | _, None -> false in
  if Evar.Set.is_empty unknown || works_alone () then trial
  else { trial with instantiations = Util.pi1 (Instantiation.tactics ~final unknown state goal) }

(* A counterexample or a partial proof of one claim says nothing of what the others allow. *)
let without_findings (trial : Wire.Trial.t) =
  { trial with search = { trial.search with failure = Synth.unfinished.failure } }

(* Returns the report for each of a group's holes that needs one. [now] is a hole's goal in [sigma]. *)
let fill_group ~seconds text ~attempt sigma ~now group =
  let witnesses = Coupled_goals.witnesses sigma (List.map now group) in
  let is_witness hole = Evar.Set.mem (now hole) witnesses in
  let written = List.filter (fun hole -> hole.level <> shelf || not (is_witness hole)) group in
  match Coupled_goals.solve ~attempt sigma (List.map now group), written with
  | Error trial, [ hole ] -> [ hole, trial ]
  | Error trial, _ -> List.map (fun hole -> hole, without_findings trial) written
  | Ok (final, trials), _ ->
    let fill (earlier, reports) ({ state; goal; _ } as hole) =
      let settled = (Term_contents.of_evars state earlier).open_evars in
      let trial =
        match List.assoc_opt (now hole) trials, Instantiation.value ~final state goal with
        | _ when Evar.Set.mem goal settled -> None
        | Some trial, _ -> Some (fitted ~seconds text ~final ~settled hole trial)
        | None, Some value -> Some { Attempt.blank with stage = Closed; witness = "exact (" ^ value ^ ")" }
        | None, None -> Some { Attempt.blank with stage = Missed } in
      ( (goal :: Evar.Set.elements (Term_contents.mentions state goal)) @ earlier,
        Option.List.cons (Option.map (fun trial -> hole, trial) trial) reports ) in
    snd (List.fold_left fill ([], []) written)

(* A script that closed another goal of the same [admit] is tried first, so that fewer are written. *)
let attempt_shared ~seconds text ~earlier hole sigma goal =
  let reuse (_, (found : Wire.Trial.t)) =
    match Attempt.run ~effort:1 ~seconds found.search.script sigma goal with
    | trial, (Some _ as solved) ->
      Some ({ trial with search = { Synth.unfinished with script = found.search.script } }, solved)
    | _, None -> None in
  let is_like (other, (trial : Wire.Trial.t)) = other.admit = hole.admit && trial.search.script <> "" in
  match List.find_map reuse (List.rev (List.filter is_like earlier)) with
  | Some result -> result
  | None -> Place.shared ~generated:hole.generated (fun () -> Attempt.run ~seconds text sigma goal)

let fill ~seconds text proof ~defines_data holes =
  let { Proof.sigma; _ } = Proof.data (Declare.Proof.get proof) in
  let holes = List.filter (fun hole -> Option.has_some (Proofview.Unsafe.advance sigma hole.goal)) holes in
  let now hole = Option.get (Proofview.Unsafe.advance sigma hole.goal) in
  let all = List.map now holes in
  let fill solved hole =
    let goals = Coupled_goals.group_of sigma ~among:all (now hole) in
    let group = List.filter (fun other -> List.mem (now other) goals) holes in
    let attempt sigma goal =
      let run () = Attempt.run ~seconds text sigma goal in
      if hole.admit < 0 then if hole.level = 0 then Place.alone_on proof run else run ()
      else if List.exists (fun other -> other != hole && other.admit = hole.admit) holes then
        attempt_shared ~seconds text ~earlier:solved hole sigma goal
      else run () in
    let solved =
      if hole != List.hd group then solved
      else Global_state.undoing (fun () -> fill_group ~seconds text ~attempt sigma ~now group) @ solved in
    let is_free =
      not defines_data || Evar.Set.for_all (Open_proof.is_proposition sigma) (Coupled_goals.witnesses sigma goals) in
    let report (trial : Wire.Trial.t) =
      Attempt.report
        { trial with admit = hole.admit; level = hole.level; goal = Executor.show_goal hole.state hole.goal;
                     is_proposition = is_free && Open_proof.is_proposition hole.state hole.goal } in
    Option.iter report (List.assq_opt hole solved);
    solved in
  ignore (List.fold_left fill [] holes)
