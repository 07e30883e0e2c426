open Proofview.Notations

type request = { trace : bool; limit : int option; cached_steps : string list }

let no_request = { trace = false; limit = None; cached_steps = [] }

(* Line breaks in a script or a report are the engine's to choose. *)
let lines text = Pp.(v 0 (prlist_with_sep fnl str (String.split_on_char '\n' text)))

let fail message = Tacticals.tclZEROMSG (lines message)

let close sigma =
  Proofview.Unsafe.tclEVARS sigma <*> Proofview.Unsafe.tclSETGOALS [] <*> Proofview.tclEFFECTS Evd.empty_side_effects

let announce script axioms =
  let script = if String.contains script '\n' then "\n" ^ script else " " ^ script in
  let assumed = if axioms = [] then "" else "\n(* Assumes " ^ String.concat ", " axioms ^ ". *)" in
  Feedback.msg_notice (lines ("Try this:" ^ script ^ "." ^ assumed))

(* A name that the user wrote in the script is one that the user named. *)
let named_in steps =
  let separate = String.map (function '(' | ')' | '[' | ']' | ',' | ';' | ':' | '@' | '|' -> ' ' | c -> c) in
  let locate word = try Some (Nametab.locate (Libnames.qualid_of_string word)) with e when CErrors.noncritical e -> None in
  List.filter_map locate (List.concat_map (fun step -> String.split_on_char ' ' (separate step)) steps)

let replay (question : Conversation.question) cache sigma goal =
  let cheats = Cheats.create ~allowed:(question.lemmas @ named_in question.cached_steps) in
  let seconds = float_of_int question.seconds in
  let check () = Verdict.check_proof cheats ~may_stay:(Verdict.may_stay_open sigma goal) cache sigma goal in
  Alarm.with_deadline ~seconds (fun deadline ->
      match Alarm.limit ~seconds ~deadline check with
      | Some (Ok (sigma, _)) -> Ok sigma
      | Some (Error _) | None -> Error ())

let synth { trace; limit; cached_steps } lemmas cache =
  Proofview.Goal.enter @@ fun focus ->
  let sigma = Proofview.Goal.sigma focus and goal = Proofview.Goal.goal focus in
  let question : Conversation.question =
    { trace; lemmas; cached_steps; seconds = Option.default (Options.timeout ()) limit } in
  let search (question : Conversation.question) =
    match Conversation.search question sigma goal with
    | Ok (script, { sigma; axioms }) -> announce script axioms; close sigma
    | Error message -> fail message in
  if question.seconds <= 0 then
    fail (Printf.sprintf "synth has a time limit of %d. Give it at least a second, as in \"%s\"." question.seconds
            (if Option.has_some limit then "synth 5" else "Set Proxima Timeout 30"))
  else
    let start = Unix.gettimeofday () in
    match Option.map (fun cache -> replay question cache sigma goal) cache with
    | Some (Ok sigma) -> close sigma
    | Some (Error ()) | None ->
      match question.seconds - int_of_float (Unix.gettimeofday () -. start) with
      | seconds when seconds > 0 -> search { question with seconds }
      | _ -> fail "The script in \"with cache\" used up the time limit. Remove it, or give a longer limit."

let plain = synth no_request [] None

let wit_request : (request, request, request) Genarg.genarg_type =
  Compat.plain_argument "proxima_request" (fun { limit; _ } -> Pp.pr_opt_no_spc Pp.int limit)

let wit_lemmas = Genarg.wit_list Stdarg.wit_ref

let primitive =
  Compat.primitive "synth" (fun arguments ist ->
      let read wit = Tacinterp.Value.cast (Genarg.topwit wit) in
      match arguments with
      | request :: lemmas :: cache ->
        synth (read wit_request request) (read wit_lemmas lemmas)
          (Option.map (Tacinterp.tactic_of_value ist) (List.nth_opt cache 0))
      | _ -> assert false)

let syntax ?loc request lemmas cache =
  (* Behind [idtac;], so that a [match] in the script is not run as an argument. *)
  let delayed script = Tacexpr.(Tacexp (CAst.make (TacThen (CAst.make (TacId []), script)))) in
  CAst.make ?loc
    (Tacexpr.TacML
       ( primitive,
         Compat.argument wit_request request :: Compat.argument wit_lemmas lemmas
         :: Option.List.cons (Option.map delayed cache) [] ))

let ahead =
  let is_shadowed () =
    match Tacenv.locate_tactic (Libnames.qualid_of_string "synth") with
    | tactic -> not (Tacenv.is_ltac_for_ml_tactic tactic)
    | exception Not_found -> false in
  Pcoq.Entry.of_parser "proxima_synth"
    { parser_fun = (fun stream ->
          if LStream.peek_nth 0 stream <> IDENT "synth" then raise Stream.Failure;
          match LStream.peek_nth 1 stream with
          | NUMBER _ | KEYWORD ("using" | "with") when not (is_shadowed ()) -> ()
          | _ -> raise Stream.Failure) }

let report = function
  | Ok text -> Feedback.msg_notice (lines text)
  | Error message -> CErrors.user_err (lines message)

let suggest ~pstate =
  match Proof.data (Declare.Proof.get pstate) with
  | { goals = []; _ } -> CErrors.user_err (Pp.str "Suggest needs a goal, and none is in focus.")
  | { goals = goal :: _; sigma; _ } ->
    let seconds = max 1 (Options.timeout ()) in
    report (Conversation.suggest { seconds; trace = false; lemmas = []; cached_steps = [] } sigma goal)

let inspect name =
  match Smartlocate.global_with_alias name with
  | VarRef _ -> CErrors.user_err Pp.(Libnames.pr_qualid name ++ str " is a variable, and has no definition to inspect.")
  | global -> report (Conversation.inspect ~seconds:(max 1 (Options.timeout ())) global)
