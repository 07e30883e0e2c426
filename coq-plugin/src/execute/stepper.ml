type state = { sigma : Evd.evar_map; shelf : Evar.t list }

type t = { deadline : float; warnings : string; states : (int, state) Hashtbl.t }

let create ~deadline ~warnings sigma =
  let states = Hashtbl.create 16 in
  Hashtbl.add states 0 { sigma; shelf = [] };
  { deadline; warnings; states }

let find stepper number =
  match Hashtbl.find_opt stepper.states number with
  | Some state -> state
  | None -> raise (Capnp.Malformed "unknown state")

let state stepper number = (find stepper number).sigma

let rec missing_name = function
  | Logic_monad.TacticFailure e -> missing_name e
  | Nametab.GlobalizationError name -> Libnames.string_of_qualid name
  | Pretype_errors.PretypeError (_, _, VarNotFound name) | Logic.RefinerError (_, _, NoSuchHyp name) ->
    Names.Id.to_string name
  | _ -> ""

let printing_seconds = 0.2

let explain error =
  match Time_limit.limit ~seconds:printing_seconds ~deadline:infinity (fun () -> Proof_check.explain error) with
  | Some (Ok text) -> text
  | Some (Error _) | None -> "its error is too large to show"

let advance stepper ({ state; goals; first; count; tactic; millis; explains; is_strict } : Wire.Advance.t) =
  let { sigma; shelf } = find stepper state in
  let goals = CArray.map_to_list Evar.unsafe_of_int goals in
  if first < 0 || count < 0 || first + count > List.length goals || not (List.for_all (Evd.mem sigma) goals)
  then raise (Capnp.Malformed "unknown goal");
  let before, rest = CList.chop first goals in
  let selected, after = CList.chop count rest in
  let still_open sigma = List.filter_map (Proofview.Unsafe.advance sigma) in
  let run () =
    Open_proof.run_on (Tacinterp.interp (Tactic_text.parse tactic)) sigma (still_open sigma selected) in
  let limited () = Time_limit.measure ~seconds:(float_of_int millis /. 1000.) ~deadline:stepper.deadline run in
  Gc_tuning.between_tactics ();
  let flags = if is_strict then "-all,+deprecated" else stepper.warnings in
  let { Time_limit.result; micros; _ } = Deprecated.with_flags flags limited in
  let failed : Wire.Advanced.t = { state = -1; goals = [||]; shelf = [||]; missing = ""; error = ""; micros } in
  match result with
  | None -> { failed with error = "it does not end in time" }
  | Some (Error e) -> { failed with missing = missing_name e; error = if explains then explain e else "" }
  | Some (Ok { sigma; goals; shelved; _ }) ->
    let goals = still_open sigma before @ goals @ still_open sigma after in
    let shelf = List.filter (fun it -> not (List.mem it goals)) (CList.uniquize (still_open sigma (shelf @ shelved))) in
    let state = Hashtbl.length stepper.states and numbers = CArray.map_of_list Evar.repr in
    Hashtbl.add stepper.states state { sigma; shelf };
    { failed with state; goals = numbers goals; shelf = numbers shelf }
