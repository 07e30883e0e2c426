open Proofview.Notations

type request = { trace : bool; limit : int option; cached : Words.t }

let no_request = { trace = false; limit = None; cached = [] }

let fail message = Tacticals.tclZEROMSG (Messages.lines message)

let close sigma =
  Proofview.Unsafe.tclEVARS sigma <*> Proofview.Unsafe.tclSETGOALS []

let observer : (Wire.Finish.t -> unit) Evd.Store.field = Compat.evar_map_field "proxima-observer"

let observed_by notify sigma =
  Evd.set_extra_data (Evd.Store.set (Evd.get_extra_data sigma) observer notify) sigma

let unfinished : Wire.Finish.t =
  { ending = GaveUp; text = ""; script = ""; outline = ""; predictions = 0; tactics = 0;
    failure = { refuted = false; counterexample = ""; script = ""; outline = ""; suspicion = "" };
    pasted = "" }

type success = { call : (int * int) option; cached : Words.t; found : Wire.Finish.t option; is_argument : bool }

let succeeded : success list ref option ref = ref None

let successes run =
  let all = ref [] in
  succeeded := Some all;
  let result = Fun.protect run ~finally:(fun () -> succeeded := None) in
  result, !all

let succeed ~call (question : Conversation.question) found sigma =
  let success = { call; cached = question.cached; found; is_argument = Place.is_argument () } in
  Option.iter (fun all -> all := success :: !all) !succeeded;
  close sigma

(* The follower knows the step that fails. Ltac may report one that it has backtracked into. *)
let search ?refusal ~call question sigma goal =
  let notify = Option.default ignore (Evd.Store.get (Evd.get_extra_data sigma) observer) in
  let on_fault text = notify { unfinished with ending = Error; text } in
  let preface stale =
    let word reason = "The script in \"with cache\" no longer works: " ^ String.trim reason ^ "\n" in
    Option.cata (fun reason -> word (if stale = "" then reason else stale)) "" refusal in
  match Conversation.search ~on_fault question sigma goal with
  | Error message -> fail (preface "" ^ message)
  | Ok { finish; proof; stale } ->
    notify finish;
    match proof with
    | Some sigma ->
      Messages.success { finish with text = preface stale ^ finish.text };
      succeed ~call question (Some finish) sigma
    | None -> fail (preface stale ^ finish.text)

(* [proxima repair] finds the files that it must edit by the failure of their build. With "stale"
   a [synth] fails if its cache does, and with "synth" every one fails. *)
let refused = Sys.getenv_opt "PROXIMA_REFUSE"

let replay_or_search ~call (question : Conversation.question) cache sigma goal =
  let start = Unix.gettimeofday () in
  let result =
    Proof_check.within ?effort:question.effort ~seconds:(float_of_int question.seconds)
      ~allowed:(Conversation.allowed question) cache sigma goal in
  match result, question.seconds - int_of_float (Unix.gettimeofday () -. start) with
  | Ok { sigma; _ }, _ -> succeed ~call question None sigma
  | Error (Refusal { reason; _ }), _ when refused = Some "stale" -> fail reason
  | Error (Refusal { reason; _ }), seconds when seconds > 0 ->
    search ~refusal:reason ~call { question with seconds } sigma goal
  | Error _, _ ->
    fail "The script in \"with cache\" used up the limit. Remove it, or give a longer limit."

(* Coq takes any unknown name for a hypothesis that the tactic is yet to see. *)
let check_exists focus = function
  | Names.GlobRef.VarRef name when not (List.mem name (Tacmach.pf_ids_of_hyps focus)) ->
    raise (Nametab.GlobalizationError (Libnames.qualid_of_ident name))
  | _ -> ()

let synth ?call ist ({ trace; limit; cached } : request) lemmas cache =
  Open_proof.enter @@ fun focus ->
  Messages.note_call ();
  let sigma = Proofview.Goal.sigma focus and goal = Proofview.Goal.goal focus in
  let is_trial = Option.has_some (Evd.Store.get (Evd.get_extra_data sigma) observer) in
  let question : Conversation.question =
    { trace; lemmas; cached; effort = Options.effort ~is_trial; options = Options.search ~is_trial;
      ltac_variables = Place.ltac_variables ist;
      seconds = Option.default (Options.seconds ()) limit }
  in
  List.iter (check_exists focus) lemmas;
  match cache with
  | _ when question.seconds <= 0 ->
    fail
      (Printf.sprintf "synth has a time limit of %d. Give it at least a second, as in \"%s\"."
         question.seconds
         (if Option.has_some limit then "synth 5" else "Set Proxima Timeout 30"))
  | _ when refused = Some "synth" -> fail "synth is to be replaced by its script."
  | Some cache -> replay_or_search ~call question cache sigma goal
  | None -> search ~call question sigma goal

let plain ist = synth ist no_request [] None

type placed = request * (int * int) option

let wit_request : (placed, placed, placed) Genarg.genarg_type =
  Ltac_syntax.plain_argument "proxima_request" (fun ({ limit; _ }, _) -> Pp.pr_opt_no_spc Pp.int limit)

let wit_lemmas = Genarg.wit_list Stdarg.wit_ref

let primitive =
  Ltac_syntax.primitive "synth" (fun arguments ist ->
      let read wit = Tacinterp.Value.cast (Genarg.topwit wit) in
      match arguments with
      | request :: lemmas :: cache ->
        let request, call = read wit_request request in
        synth ?call ist request (read wit_lemmas lemmas)
          (Option.map (Compat.tactic_of_value ist) (List.nth_opt cache 0))
      | _ -> assert false)

let syntax ?loc request lemmas cache =
  (* Behind [idtac;], so that a [match] in the script is not run as an argument. *)
  let delayed script = Tacexpr.(Tacexp (CAst.make (TacThen (CAst.make (TacId []), script)))) in
  CAst.make ?loc
    (Tacexpr.TacML
       ( primitive,
         Ltac_syntax.argument wit_request (request, Option.map Loc.unloc loc)
         :: Ltac_syntax.argument wit_lemmas lemmas
         :: Option.List.cons (Option.map delayed cache) [] ))

let report = function
  | Ok text -> Feedback.msg_notice (Messages.lines text)
  | Error message -> CErrors.user_err (Messages.lines message)

let suggest ~pstate =
  match Option.map (fun proof -> Proof.data (Declare.Proof.get proof)) pstate with
  | None -> report (Error "Suggest needs a goal. Use it inside a proof.")
  | Some { goals = []; _ } -> report (Error "Suggest needs a goal, and none is in focus.")
  | Some { goals = goal :: _; sigma; _ } ->
    let question : Conversation.question =
      { seconds = max 1 (Options.seconds ()); effort = Options.effort ~is_trial:false; trace = false; lemmas = [];
        cached = []; ltac_variables = []; options = Options.search ~is_trial:false } in
    report (Conversation.suggest question sigma goal)

let inspect name =
  match Smartlocate.global_with_alias name with
  | VarRef variable ->
    report (Error (Names.Id.to_string variable ^ " is a variable: it has no definition."))
  | global -> report (Conversation.inspect ~seconds:(max 1 (Options.seconds ())) global)
