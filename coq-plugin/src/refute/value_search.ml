open Names

type problem = {
  store : Unknowns.t;
  variables : (string * Unknowns.unknown) list;
  hypotheses : (string * Constr.types) list;
  conclusion : Constr.types;
}

type instance = { values : (string * Constr.t) list; doubts : string Lazy.t list }

(* The steps that may go into finding a smaller instance of the same size. *)
let steps_to_improve = 2000

(* How many larger sizes are tried for an instance without doubts, or for a first decision. *)
let sizes_after_doubt = 5

(* Large values are slow to compute with, and must leave most of the time to the small ones. *)
let boundary_share = 0.25

let steps_for_negation ~size = 150 + (40 * size * size)

(* Where a larger size costs little more, as with a single number, sizes are skipped. *)
let next_size size ~steps ~steps_before =
  size + 1 + if 10 * steps < 13 * steps_before then size / 2 else 0

(* Choices that add no size could go on for ever, so each uses up fuel. *)
let fuel ~size = 96 + (48 * size)
let fuel_for_recursion = 8

type source = Conclusion | Hypothesis of string Lazy.t
type task = { claim : Claim.t; source : source }

(* One branch of a search. *)
type state = {
  unknowns : Unknowns.t;
  tasks : task list;
  postponed : task list;  (* Quantified hypotheses are dear, so they wait until all else is true. *)
  named : (string * Unknowns.unknown) list;
  undecided : string Lazy.t list;
  size_left : int;
  fuel_left : int;
}

type t = {
  mutable steps : int;
  mutable certain : instance option;
  mutable at_boundary : instance option;
  mutable doubtful : instance option;
  mutable was_decided : bool;
  mutable was_undecided : bool;
}

(* One search to one size: the outermost, or that of a negation. *)
type pass = {
  progress : t;
  is_spent : unit -> bool;
  outer_size : int;
  is_outermost : bool;
  boundaries : (Constr.types * Constr.t) list;  (* The user's variables may also take these values. *)
  first_own : Unknowns.unknown;
  mutable last_step : int;
  mutable met_bound : bool;  (* A pass with larger bounds could find more. *)
  mutable left_out : bool;  (* Something was skipped, so finding nothing proves nothing. *)
  mutable has_doubtful : bool;
}

exception Out_of_time
exception Out_of_steps
exception Found

(* An inner search may not choose the values that it was given, so it asks for them. *)
exception Needs_outer of Unknowns.unknown

let create () =
  { steps = 0; certain = None; at_boundary = None; doubtful = None;
    was_decided = false; was_undecided = false }

let best progress = Option.append progress.certain (Option.append progress.at_boundary progress.doubtful)

let is_untestable progress = progress.was_undecided && not progress.was_decided

let start unknowns ~size =
  { unknowns; tasks = []; postponed = []; named = []; undecided = []; size_left = size;
    fuel_left = fuel ~size }

let count_step pass =
  let progress = pass.progress in
  progress.steps <- progress.steps + 1;
  if progress.steps land 7 = 0 && pass.is_spent () then raise Out_of_time;
  if progress.steps > pass.last_step then raise Out_of_steps

let is_conclusion pass task =
  match task.source with Conclusion -> pass.is_outermost | Hypothesis _ -> false

let owner task = match task.source with Hypothesis name -> name | Conclusion -> lazy "the conclusion"
let push source claims state =
  { state with tasks = List.map (fun claim -> { claim; source }) claims @ state.tasks }

let rec is_quantified typ =
  match Constr.kind typ with
  | Prod (_, _, rest) -> (not (Vars.noccurn 1 rest)) || is_quantified rest
  | _ -> false

let assume source typ state =
  let typ, _ = Unknowns.evaluate state.unknowns typ in
  if is_quantified typ then
    { state with postponed = state.postponed @ [ { claim = Holds typ; source } ] }
  else push source [ Holds typ ] state

(* A premise of the conclusion has no name, so it is shown as the user wrote it. *)
let describe state typ =
  let rec with_names term =
    match Constr.kind term with
    | Meta unknown ->
      let name = List.find_opt (fun (_, named) -> named = unknown) state.named in
      Constr.mkVar (Id.of_string_soft (Option.cata fst "_" name))
    | _ -> Constr.map with_names term in
  Option.default "a hypothesis"
    (Goal_text.term (Global.env ()) Evd.empty (EConstr.of_constr (with_names typ)))

let introduce pass state task name domain rest =
  let is_shown = is_conclusion pass task in
  let label =
    match name with
    | _ when not is_shown -> owner task
    | Name name -> lazy (Id.to_string name)
    | Anonymous -> lazy (describe state domain) in
  let unknowns, unknown = Unknowns.add state.unknowns ~owner:label domain in
  let state = push task.source [ Fails (Vars.subst1 (Constr.mkMeta unknown) rest) ] state in
  match name with
  | _ when Datatypes.is_proposition unknowns domain ->
    assume (Hypothesis label) domain { state with unknowns = Unknowns.leave_abstract unknowns unknown }
  | Name name when is_shown ->
    let is_taken name = List.mem_assoc (Id.to_string name) state.named in
    let name = Id.to_string (Namegen.next_ident_away_from name is_taken) in
    { state with unknowns; named = state.named @ [ name, unknown ] }
  | _ -> { state with unknowns }

let record pass state =
  let progress = pass.progress in
  let value (name, unknown) = name, Unknowns.instantiate state.unknowns (Constr.mkMeta unknown) in
  let instance () = { values = List.map value state.named; doubts = List.rev state.undecided } in
  match state.undecided with
  | _ :: _ ->
    pass.has_doubtful <- true;
    pass.left_out <- true;
    if pass.is_outermost then progress.doubtful <- Some (instance ())
  | [] when not pass.is_outermost -> raise Found
  | [] when not (CList.is_empty pass.boundaries) -> progress.at_boundary <- Some (instance ()); raise Found
  | [] ->
    let instance = instance () in
    let improves best =
      Small_values.is_smaller (List.map snd instance.values) (List.map snd best.values) in
    if Option.cata improves true progress.certain then progress.certain <- Some instance;
    pass.last_step <- min pass.last_step (progress.steps + steps_to_improve)

type answer = True | False | Unknown

let rec explore pass state =
  count_step pass;
  match state.tasks, state.postponed with
  | _ when pass.has_doubtful && not (CList.is_empty state.undecided) -> ()
  | task :: tasks, _ -> work pass { state with tasks } task
  | [], task :: postponed -> work pass { state with postponed } task
  | [], [] -> complete pass state

and work pass state task =
  let decided () = if is_conclusion pass task then pass.progress.was_decided <- true in
  let needs unknown =
    choose pass { state with tasks = task :: state.tasks } unknown ~otherwise:(fun () ->
        skip pass state task) in
  match Claim.step state.unknowns ~owner:(owner task) ~first_own:pass.first_own task.claim with
  | Cases [] -> decided ()
  | Cases [ case ] -> enter_case pass state task case
  | Cases cases -> List.iter (enter_case pass state task) cases
  | Introduce (name, domain, rest) -> explore pass (introduce pass state task name domain rest)
  | Needs unknown -> needs unknown
  | Undecided -> skip pass state task
  | Ill_typed -> pass.left_out <- true
  | Not claim ->
    match decide pass state.unknowns { task with claim } with
    | True -> decided ()
    | False -> explore pass state
    | Unknown -> skip pass state task
    | exception Needs_outer unknown -> needs unknown

and enter_case pass state task ({ store; claims; size; is_recursive } : Claim.case) =
  let fuel = if is_recursive then fuel_for_recursion else 0 in
  spend pass ~size ~fuel (push task.source claims { state with unknowns = store })

and spend pass ~size ~fuel state =
  if size > state.size_left || fuel > state.fuel_left then pass.met_bound <- true
  else explore pass { state with size_left = state.size_left - size; fuel_left = state.fuel_left - fuel }

and skip pass state task =
  if is_conclusion pass task then pass.progress.was_undecided <- true
  else explore pass { state with undecided = owner task :: state.undecided }

and choose pass state unknown ~otherwise =
  if unknown < pass.first_own then raise (Needs_outer unknown);
  let take ({ store; size; equations; premises } : Small_values.choice) =
    let source = Hypothesis (Unknowns.owner store unknown) in
    let state = List.fold_right (assume source) premises { state with unknowns = store } in
    let claims = List.map (fun (a, b) -> Claim.Equal (a, b)) equations in
    spend pass ~size ~fuel:1 (push source claims state) in
  let boundaries () =
    if CList.is_empty pass.boundaries || List.for_all (fun (_, named) -> named <> unknown) state.named then []
    else Small_values.among state.unknowns unknown pass.boundaries in
  match Small_values.choices state.unknowns unknown with
  | All choices -> List.iter take (choices @ boundaries ())
  | Some_of choices -> pass.left_out <- true; List.iter take choices
  | After other -> choose pass state other ~otherwise
  | Unavailable -> otherwise ()

(* An unknown that no claim has looked at still needs a value, as its type may be empty. *)
and complete pass state =
  match Unknowns.first_open state.unknowns ~from:pass.first_own with
  | None -> record pass state
  | Some unknown ->
    let typ = Unknowns.type_of state.unknowns unknown in
    let show_inhabited () =
      let unknowns = Unknowns.leave_abstract state.unknowns unknown in
      let source = Hypothesis (Unknowns.owner unknowns unknown) in
      explore pass (push source [ Holds typ ] { state with unknowns }) in
    if is_quantified typ || Datatypes.is_proposition state.unknowns typ then show_inhabited ()
    else choose pass state unknown ~otherwise:show_inhabited

(* Tells whether some values of its own unknowns make the claim true. *)
and decide outer unknowns task =
  let steps = outer.progress.steps in
  (* A quarter stays with the enclosing search, so that it can go on without this answer. *)
  let allowed = min (steps_for_negation ~size:outer.outer_size) ((outer.last_step - steps) / 4 * 3) in
  let rec deepen size =
    let pass =
      { outer with is_outermost = false; boundaries = []; first_own = Unknowns.count unknowns;
                   last_step = steps + allowed; met_bound = false; left_out = false;
                   has_doubtful = false } in
    match explore pass { (start unknowns ~size) with tasks = [ task ] } with
    | () when pass.met_bound -> deepen (2 * size)
    | () -> if pass.left_out then Unknown else False
    | exception Found -> True
    | exception Out_of_steps -> outer.met_bound <- true; Unknown in
  deepen 2

let run progress ~seconds (problem : problem) =
  let began = Work.mark () in
  let is_spent () = Work.since began >= seconds in
  let first =
    List.fold_right (fun (name, typ) -> assume (Hypothesis (lazy name)) typ) problem.hypotheses
      (push Conclusion [ Fails problem.conclusion ] (start problem.store ~size:0)) in
  let to_size pass size =
    explore pass { first with named = problem.variables; size_left = size; fuel_left = fuel ~size } in
  let boundaries = lazy (Numerals.boundaries (problem.conclusion :: List.map snd problem.hypotheses)) in
  (* The search for small values goes on afterwards, since they say more. *)
  let boundary_seconds = ref (boundary_share *. seconds) and boundary_size = ref 0 in
  let try_boundaries pass size =
    if size > !boundary_size && !boundary_seconds > 0. && not (CList.is_empty (Lazy.force boundaries)) then begin
      let began = Work.mark () in
      let is_spent () = is_spent () || Work.since began >= !boundary_seconds in
      (try to_size { pass with boundaries = Lazy.force boundaries; is_spent; has_doubtful = true } size
       with Found | Out_of_time -> ());
      boundary_size := size;
      boundary_seconds := !boundary_seconds -. Work.since began
    end in
  let rec deepen size ~steps_before ~patience =
    let first_step = progress.steps in
    let pass =
      { progress; is_spent; outer_size = size; is_outermost = true; boundaries = []; first_own = 0;
        last_step = max_int; met_bound = false; left_out = false;
        has_doubtful = Option.has_some progress.doubtful } in
    to_size pass size;
    let is_in_doubt = Option.has_some progress.doubtful || is_untestable progress in
    let steps = progress.steps - first_step in
    if pass.met_bound && Option.is_empty progress.certain && patience > 0 then begin
      if Option.is_empty progress.at_boundary then try_boundaries pass (size / 2);
      deepen (next_size size ~steps ~steps_before) ~steps_before:steps
        ~patience:(if is_in_doubt then patience - 1 else sizes_after_doubt)
    end in
  try deepen 0 ~steps_before:0 ~patience:sizes_after_doubt with Out_of_time | Out_of_steps -> ()
