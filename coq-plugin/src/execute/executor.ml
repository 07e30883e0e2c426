type goal = { state : Evd.evar_map; evar : Evar.t; node : int; mentions : Evar.t list }

type settings = {
  allowed : Names.GlobRef.t list;
  cached_names : string list;
  deadline : float;
  explains : bool;
  parse_script : string -> Tacexpr.raw_tactic_expr;
}

type t = {
  settings : settings;
  graph : Term_graph.t;
  printer : Goal_text.t;
  cheats : Cheats.t;
  excused : string list Lazy.t;
  may_stay : Evar.t list;
  at_start : Global_state.t;
  goals : (int, goal) Hashtbl.t;
  ground_handles : (int, int) Hashtbl.t;
  parsed : (string, (unit Proofview.tactic, string) result) Hashtbl.t;
  accepted : (string, Proof_check.proof * Global_state.t) Hashtbl.t;
  brought_in : (string, Names.GlobRef.t list) Hashtbl.t;
  partial_proofs : (string, unit) Hashtbl.t;
  doubted : (string, Names.GlobRef.t) Hashtbl.t;
}

let root = 0
let printing_seconds = 0.05

let describe graph state evar =
  let before = Term_graph.open_evars_met graph in
  let node = Term_graph.goal graph state evar in
  let is_ground = Term_graph.open_evars_met graph = before in
  let mentions = if is_ground then [] else Evar.Set.elements (Term_contents.mentions state evar) in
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
let deprecated_by_user ~allowed ~cached_names sigma evar =
  let stated = Names.GlobRef.Set.elements (Term_contents.of_statement sigma evar).globals in
  let deprecated global =
    match Global_names.spelling global with
    | name when Deprecated.is_name (Libnames.qualid_of_string name) -> Some name
    | _ | (exception Not_found) -> None in
  List.filter_map deprecated (allowed @ stated) @ List.filter Deprecated.is_in_tactic cached_names

let create ({ allowed; cached_names; _ } as settings) graph sigma evar =
  let executor =
    { excused = lazy (deprecated_by_user ~allowed ~cached_names sigma evar);
      settings; graph;
      printer = Goal_text.create (); cheats = Cheats.create ~allowed; may_stay = Proof_check.may_stay_open sigma evar;
      at_start = Global_state.save (); goals = Hashtbl.create 256; ground_handles = Hashtbl.create 256;
      parsed = Hashtbl.create 256; accepted = Hashtbl.create 4;
      brought_in = Hashtbl.create 4; partial_proofs = Hashtbl.create 4; doubted = Hashtbl.create 4 } in
  executor, register executor ~independent:false (describe graph sigma evar, -1)

let goal_of executor handle =
  match Hashtbl.find_opt executor.goals handle with
  | Some goal -> goal
  | None -> raise (Capnp.Malformed "unknown goal")

let place executor handle =
  let { state; evar; _ } = goal_of executor handle in
  state, evar

let would_warn executor text =
  let is_in_text what = CString.string_contains ~where:text ~what in
  Deprecated.is_in_tactic text && not (List.exists is_in_text (Lazy.force executor.excused))

let parse executor text =
  let read () =
    match Tactic_text.parse text with
    | _ when would_warn executor text -> Error "it has a deprecated name"
    | tactic -> Ok (Tacinterp.interp tactic)
    | exception e when CErrors.noncritical e -> Error (Proof_check.explain e)
  in
  if not (Hashtbl.mem executor.parsed text) then Hashtbl.add executor.parsed text (read ());
  Hashtbl.find executor.parsed text

let is_among evars evar = List.exists (Evar.equal evar) evars

(* The goals that are left, each with its place among [first :: siblings] or -1. *)
let goals_left executor ~avoided first siblings (sigma, subgoals, safe) =
  if not safe then raise (Proof_check.Refused "it gives up on a goal");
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
  Proof_check.check_step ~avoided executor.cheats sigma ~touched ~may_stay:(is_among accounted);
  left

(* Printing an error can take longer than the tactic did, so only a trace pays for it. *)
let reason executor error =
  let explain () = Proof_check.explain error in
  if not executor.settings.explains then ""
  else
    match Time_limit.limit ~seconds:printing_seconds ~deadline:infinity explain with
    | Some (Ok text) -> text
    | Some (Error _) | None -> "its error is too large to show"

(* Returns nothing if the deadline cuts the tactic short, as that says nothing about it. *)
let try_tactic executor ~seconds ~deadline ~avoided first siblings text : Wire.Outcome.t option =
  match parse executor text with
  | Error why ->
    Some { status = Unreadable; goals = []; micros = 0; reason = reason executor (Proof_check.Refused why) }
  | Ok tactic ->
    let run () = Open_proof.run tactic first.state first.evar in
    (* The graph is shared with the engine, so only the tactic may be interrupted. *)
    let { Time_limit.result; ending; micros } =
      Deprecated.running text (fun () -> Time_limit.measure ~seconds ~deadline run) in
    let outcome ?(goals = []) ?error status =
      Some { Wire.Outcome.status; goals; micros; reason = Option.cata (reason executor) "" error } in
    match result with
    | None when ending = Late -> None
    | None -> outcome (if ending = Stalled then Stalled else TimedOut)
    | Some (Error error) -> outcome Failed ~error
    | Some (Ok (_, [ same ], _)) when Evar.equal same first.evar -> outcome Failed
    | Some (Ok result) ->
      match goals_left executor ~avoided first siblings result with
      | left ->
        let independent = List.for_all (fun (goal, _) -> goal.mentions = []) left in
        outcome Succeeded ~goals:(List.map (register executor ~independent) left)
      | exception ((Proof_check.Refused _ | Stack_overflow | Not_found) as error) ->
        outcome Refused ~error

let seconds millis = float_of_int millis /. 1000.

let doubted executor = List.filter_map (Hashtbl.find_opt executor.doubted)

let run executor ({ goals; tactics; millis_each; avoided; clock_millis } : Wire.Run.t) : Wire.Ran.t =
  let deadline = Float.min executor.settings.deadline (Unix.gettimeofday () +. seconds clock_millis) in
  let seconds = seconds millis_each and avoided = doubted executor avoided in
  match CArray.map_to_list (goal_of executor) goals with
  | [] -> raise (Capnp.Malformed "no goal to run on")
  | first :: siblings ->
    let rec each = function
      | text :: rest when Unix.gettimeofday () < deadline ->
        Control.check_for_interrupt ();
        Gc_tuning.between_tactics ();
        (match try_tactic executor ~seconds ~deadline ~avoided first siblings text with
         | None -> []
         | Some ({ status = Succeeded; goals = []; _ } as closing) -> [ closing ]
         | Some outcome -> outcome :: each rest)
      | _ -> [] in
    let outcomes = each tactics in
    { outcomes; graph = Term_graph.flush executor.graph;
      is_full = Gc_tuning.is_full ~states:(Hashtbl.length executor.goals) }

let judge ?env executor ~handle ~millis ~admits ~accept tactic : Wire.Checked.t =
  let goal = goal_of executor handle in
  let replay () =
    let may_stay = if handle = root then executor.may_stay else goal.mentions in
    Proof_check.check_proof ~admits ?env executor.cheats ~may_stay (tactic ()) goal.state goal.evar in
  let result, micros = Proof_check.limited ~seconds:(seconds millis) ~deadline:executor.settings.deadline replay in
  let refused : Wire.Checked.t =
    { accepted = false; reason = ""; axioms = []; timed_out = false; undeclared = false; micros } in
  match result with
  | Error Too_slow -> { refused with reason = "the time ran out"; timed_out = true }
  | Error (Refusal { reason; is_undeclared }) -> { refused with reason; undeclared = is_undeclared }
  | Ok proof ->
    accept proof;
    { refused with accepted = true; axioms = proof.axioms }

let check executor ({ goal = handle; script; millis; admits } : Wire.Check.t) =
  let accept (proof : Proof_check.proof) =
    Hashtbl.replace executor.brought_in script proof.brought_in;
    if handle = root && admits then Hashtbl.replace executor.partial_proofs script ()
    else if handle = root then Hashtbl.replace executor.accepted script (proof, Global_state.save ()) in
  let in_search =
    if Global_state.is_current executor.at_start then executor.at_start else Global_state.save () in
  if handle = root then Global_state.restore executor.at_start;
  let tactic () = Tacinterp.interp (executor.settings.parse_script script) in
  let checked = judge executor ~handle ~millis ~admits ~accept tactic in
  Global_state.restore in_search;
  checked

let accept executor sigma ~millis =
  (* The check takes one shelf off the state that its tactic leaves. *)
  let tactic () = Proofview.(tclTHEN (Unsafe.tclEVARS (Evd.push_shelf sigma)) (Unsafe.tclSETGOALS [])) in
  judge ~env:(Global_state.env executor.at_start) executor ~handle:root ~millis ~admits:false ~accept:ignore tactic

let expose executor sigma evar : Wire.Exposed.t =
  if not (Evd.is_undefined sigma evar) then raise (Capnp.Malformed "unknown goal");
  let goal = register executor ~independent:false (describe executor.graph sigma evar, -1) in
  { goal; graph = Term_graph.flush executor.graph; is_proposition = Open_proof.is_proposition sigma evar }

let is_partial_proof executor script = Hashtbl.mem executor.partial_proofs script

let doubt executor ({ script; avoided } : Wire.Doubt.t) : Wire.Doubted.t =
  let name global =
    let spelling = Global_names.spelling global in
    Hashtbl.replace executor.doubted spelling global;
    spelling in
  match Hashtbl.find_opt executor.brought_in script with
  | None -> raise (Capnp.Malformed "a script that was not checked")
  | Some brought_in ->
    let allowed = executor.settings.allowed in
    (* A public lemma may rest on an internal one, and a tactic may use one behind the script's back. *)
    let avoided = List.filter (Fun.negate Internal_names.is_internal) (doubted executor avoided) in
    let is_cited_internal global =
      Internal_names.is_internal global
      && CString.string_contains ~where:script ~what:(Global_names.spelling global)
      && not (List.exists (Names.GlobRef.CanOrd.equal global) allowed) in
    let internal = List.filter is_cited_internal brought_in in
    { names = List.map name (Axioms.doubtful ~allowed ~avoided brought_in @ internal) }

(* With a cheat that the user has named, even a false goal has a proof. *)
let may_cheat executor =
  let add global named =
    match global with
    | Names.GlobRef.VarRef name when not (Termops.is_section_variable (Global.env ()) name) -> named
    | _ -> Names.GlobRef.Set.add global named in
  let named = List.fold_right add executor.settings.allowed Names.GlobRef.Set.empty in
  Option.has_some (Cheats.find (Cheats.create ~allowed:[]) named)

let test executor ({ goal; millis } : Wire.Test.t) : Wire.Tested.t =
  let { state; evar; _ } = goal_of executor goal in
  if Unix.gettimeofday () >= executor.settings.deadline || may_cheat executor then
    { finding = Untestable; names = []; values = []; undecided = []; axioms = []; micros = 0 }
  else
    let { Counterexample.verdict; values; undecided; axioms }, micros =
      (* What [abstract] has declared during the search would look like an axiom. *)
      Global_state.undoing @@ fun () ->
      Global_state.restore executor.at_start;
      Counterexample.of_goal ~seconds:(seconds millis) ~deadline:executor.settings.deadline state evar in
    let finding : Wire.Finding.t =
      match verdict with
      | Untestable -> Untestable
      | Passed -> Passed
      | Suspected -> Suspected
      | Refuted -> Refuted in
    { finding; undecided; axioms; micros; names = List.map fst values; values = List.map snd values }

let printed print =
  match Time_limit.limit ~seconds:printing_seconds ~deadline:infinity print with
  | Some (Ok text) -> text
  | Some (Error Stack_overflow) | None -> "(too large to show)"
  | Some (Error e) -> "(Coq cannot print it: " ^ Proof_check.explain e ^ ")"

let show_goal sigma evar = printed (fun () -> Goal_text.print (Goal_text.create ()) sigma evar)

let show executor ({ goal; whole } : Wire.Show.t) : Wire.Shown.t =
  let { state; evar; _ } = goal_of executor goal in
  let info = Evd.find_undefined state evar in
  let print () =
    let env = Evd.evar_filtered_env (Global.env ()) info in
    if whole then Goal_text.print executor.printer state evar
    else Pp.string_of_ppcmds (Pp.h (Printer.pr_leconstr_env env state (Evd.evar_concl info))) in
  { text = printed print }

let print_terms executor ({ goal; nodes } : Wire.PrintTerms.t) =
  let { state; evar; _ } = goal_of executor goal in
  Subterms.describe executor.graph state evar nodes

let reprint executor ({ goal; terms } : Wire.Reprint.t) : Wire.Reprinted.t =
  let { state; evar; _ } = goal_of executor goal in
  let one text =
    let print () = Subterms.reprint state evar text in
    match Time_limit.limit ~seconds:printing_seconds ~deadline:infinity print with
    | Some (Ok (Some printed)) -> printed
    | _ -> "" in
  { texts = List.map one terms }

let finish executor script =
  match Option.bind script (Hashtbl.find_opt executor.accepted) with
  | Some (proof, globals) -> Global_state.restore globals; Some proof.sigma
  | None -> Global_state.restore executor.at_start; None
