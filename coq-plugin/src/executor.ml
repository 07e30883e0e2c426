type goal = { state : Evd.evar_map; evar : Evar.t; node : int; mentions : Evar.t list }

(* Tactics such as [abstract] and [rewrite] declare constants and schemes as they go, outside the
   evar map. A script must work without those that other branches of the search left behind. *)
type globals = { env : Environ.env; frozen : Compat.frozen }

type parsed = { tactic : unit Proofview.tactic; needs_parentheses : bool Lazy.t }

type t = {
  graph : Term_graph.t;
  cheats : Cheats.t;
  excused : string list Lazy.t;
  deadline : float;
  may_stay : Evar.t list;
  at_start : globals;
  goals : (int, goal) Hashtbl.t;
  ground_handles : (int, int) Hashtbl.t;
  parsed : (string, parsed option) Hashtbl.t;
  accepted : (string, Evd.evar_map * globals) Hashtbl.t;
}

let root = 0
let globals () = { env = Global.env (); frozen = Compat.freeze () }
let restore { env; frozen } = if Global.env () != env then Compat.unfreeze frozen

let describe graph state evar =
  let before = Term_graph.open_evars_met graph in
  let node = Term_graph.goal graph state evar in
  let is_ground = Term_graph.open_evars_met graph = before in
  let mentions = if is_ground then [] else Evar.Set.elements (Contents.mentions state evar) in
  { state; evar; node; mentions }

(* An independent goal that was met before keeps its handle, so that its state can be freed. *)
let register executor ~independent (goal, continues) : Wire.Goal.t =
  let handle =
    match if independent then Hashtbl.find_opt executor.ground_handles goal.node else None with
    | Some handle -> handle
    | None ->
      let handle = Hashtbl.length executor.goals in
      Hashtbl.add executor.goals handle goal;
      if independent then Hashtbl.add executor.ground_handles goal.node handle;
      handle in
  { handle; node = goal.node; evar = Evar.repr goal.evar; continues;
    mentions = CArray.map_of_list Evar.repr goal.mentions }

(* The user has had the warning for these already, and the proof may need them. *)
let deprecated_by_user ~allowed ~cached_steps sigma evar =
  let stated = Names.GlobRef.Set.elements (Contents.of_statement sigma evar).globals in
  let deprecated global =
    match Scope.spelling global with
    | name when Deprecated.is_name (Libnames.qualid_of_string name) -> Some name
    | _ | (exception Not_found) -> None in
  List.filter_map deprecated (allowed @ stated) @ List.filter Deprecated.is_in_tactic cached_steps

let create graph ~allowed ~cached_steps ~deadline sigma evar =
  let executor =
    { excused = lazy (deprecated_by_user ~allowed ~cached_steps sigma evar);
      graph; deadline; cheats = Cheats.create ~allowed; may_stay = Verdict.may_stay_open sigma evar;
      at_start = globals (); goals = Hashtbl.create 256; ground_handles = Hashtbl.create 256;
      parsed = Hashtbl.create 256; accepted = Hashtbl.create 4 } in
  executor, register executor ~independent:false (describe graph sigma evar, -1)

let goal_of executor handle =
  match Hashtbl.find_opt executor.goals handle with
  | Some goal -> goal
  | None -> raise (Capnp.Malformed "unknown goal")

let swallows_semicolon text =
  match Sentence.parse (text ^ "; idtac") with
  | { v = TacThen (_, { v = TacId []; _ }); _ } -> false
  | _ -> true
  | exception e when CErrors.noncritical e -> true

let would_warn executor text =
  let is_in_text what = CString.string_contains ~where:text ~what in
  Deprecated.is_in_tactic text && not (List.exists is_in_text (Lazy.force executor.excused))

let parse executor text =
  match Hashtbl.find_opt executor.parsed text with
  | Some known -> known
  | None ->
    let parsed =
      match Sentence.parse text with
      | _ when would_warn executor text -> None
      | tactic ->
        let needs_parentheses = lazy (swallows_semicolon text) in
        Some { tactic = Tacinterp.interp tactic; needs_parentheses }
      | exception e when CErrors.noncritical e -> None in
    Hashtbl.add executor.parsed text parsed;
    parsed

let is_among evars evar = List.exists (Evar.equal evar) evars

(* The goals that are left, each with its place among [first :: siblings] or -1. *)
let goals_left executor first siblings (sigma, subgoals, safe) =
  if not safe then raise (Verdict.Refused "it gives up on a goal");
  let survivor i goal =
    Option.map (fun evar -> evar, i + 1) (Proofview.Unsafe.advance sigma goal.evar) in
  let surviving = List.filter_map Fun.id (List.mapi survivor siblings) in
  let fresh = List.filter (fun evar -> not (is_among (List.map fst surviving) evar)) subgoals in
  let left =
    List.map (fun (evar, place) -> describe executor.graph sigma evar, place)
      (List.map (fun evar -> evar, -1) fresh @ surviving) in
  let accounted =
    List.filter_map (Proofview.Unsafe.advance sigma) executor.may_stay
    @ List.concat_map (fun (goal, _) -> goal.evar :: goal.mentions) left in
  let touched = List.concat_map (fun goal -> goal.evar :: goal.mentions) (first :: siblings) in
  Verdict.check_step executor.cheats sigma ~touched ~may_stay:(is_among accounted);
  left

let attempt executor ~seconds first siblings text : Wire.Outcome.t =
  let start = Unix.gettimeofday () in
  let outcome ?(goals = []) ?(needs_parentheses = false) status : Wire.Outcome.t =
    let micros = int_of_float ((Unix.gettimeofday () -. start) *. 1e6) in
    { status; goals; needs_parentheses; micros } in
  match parse executor text with
  | None -> outcome Unreadable
  | Some { tactic; needs_parentheses } ->
    let run () = Proofs.run tactic first.state first.evar in
    (* The graph is shared with the engine, so only the tactic may be interrupted. *)
    let limited () = Alarm.limit ~seconds ~deadline:executor.deadline run in
    match Deprecated.running text limited with
    | None -> outcome TimedOut
    | Some (Error _) -> outcome Failed
    | Some (Ok (_, [ same ], _)) when Evar.equal same first.evar -> outcome Failed
    | Some (Ok result) ->
      match goals_left executor first siblings result with
      | left ->
        let independent = List.for_all (fun (goal, _) -> goal.mentions = []) left in
        outcome Succeeded ~goals:(List.map (register executor ~independent) left)
          ~needs_parentheses:(Lazy.force needs_parentheses)
      | exception (Verdict.Refused _ | Stack_overflow | Not_found) -> outcome Refused

let seconds millis = float_of_int millis /. 1000.

let run executor ({ goals; tactics; millis_each } : Wire.Run.t) : Wire.Ran.t =
  match CArray.map_to_list (goal_of executor) goals with
  | [] -> raise (Capnp.Malformed "no goal to run on")
  | first :: siblings ->
    let rec each = function
      | text :: rest when Unix.gettimeofday () < executor.deadline ->
        Control.check_for_interrupt ();
        let outcome = attempt executor ~seconds:(seconds millis_each) first siblings text in
        outcome :: (if outcome.status = Succeeded && outcome.goals = [] then [] else each rest)
      | _ -> [] in
    let outcomes = each tactics in
    { outcomes; graph = Term_graph.flush executor.graph }

let check executor ({ goal = handle; script; millis } : Wire.Check.t) : Wire.Checked.t =
  let goal = goal_of executor handle in
  let refused reason : Wire.Checked.t = { accepted = false; reason; axioms = [] } in
  let replay () =
    let may_stay = if handle = root then executor.may_stay else goal.mentions in
    let tactic = Tacinterp.interp (Sentence.parse_watched script) in
    Verdict.check_proof executor.cheats ~may_stay tactic goal.state goal.evar in
  let in_search =
    if Global.env () == executor.at_start.env then executor.at_start else globals () in
  if handle = root then restore executor.at_start;
  let checked =
    match Alarm.limit ~seconds:(seconds millis) ~deadline:executor.deadline replay with
    | None -> refused "the time ran out"
    | Some (Error (Verdict.Refused reason)) -> refused reason
    | Some (Error (Logic_monad.TacticFailure e | e)) ->
      refused (Pp.string_of_ppcmds (CErrors.print_no_report e))
    | Some (Ok (sigma, axioms)) ->
      if handle = root then
        Hashtbl.replace executor.accepted script (sigma, globals ());
      { accepted = true; reason = ""; axioms } in
  restore in_search;
  checked

let show executor ({ goal } : Wire.Show.t) : Wire.Shown.t =
  let { state; evar; _ } = goal_of executor goal in
  let info = Evd.find_undefined state evar in
  let print () =
    let env = Evd.evar_filtered_env (Global.env ()) info in
    Pp.string_of_ppcmds (Pp.h (Printer.pr_leconstr_env env state (Evd.evar_concl info))) in
  match Alarm.limit ~seconds:0.05 ~deadline:infinity print with
  | Some (Ok text) -> { text }
  | Some (Error _) | None -> { text = "(too large to show)" }

let finish executor script =
  match Option.bind script (Hashtbl.find_opt executor.accepted) with
  | Some (proof, globals) -> restore globals; Some proof
  | None -> restore executor.at_start; None
