let blank : Wire.Trial.t =
  { stage = Began; admit = -1; level = 0; is_proposition = false; millis = 0; axioms = [];
    search = Synth.unfinished; error = ""; theorem = ""; given_up = 0; libraries = [];
    definitions = [||]; instantiations = []; witness = ""; needs_using = false; variables = [];
    goal = ""; usage = [] }

let rec await_runner () =
  try ignore (Unix.read Unix.stdin (Bytes.create 1) 0 1) with Unix.Unix_error (EINTR, _, _) -> await_runner ()

let report trial =
  Printf.printf "\nproxima-trial %s\n%!" (Hexadecimal.of_bytes (Wire.Trial.encode trial));
  if Option.has_some (Sys.getenv_opt "PROXIMA_RUNNER_WAITS") then await_runner ()

(* An error is empty if the tactic ran and failed. *)
let solve ?effort ~seconds text sigma goal =
  match Tacintern.glob_tactic (Tactic_text.parse text) with
  | tactic ->
    let complete = Tacticals.tclCOMPLETE (Tacinterp.eval_tactic tactic) in
    Proof_check.within ?effort ~seconds:(float_of_int seconds) ~allowed:[] complete sigma goal
    |> Result.map_error (fun _ -> "")
  | exception e when CErrors.noncritical e -> Error (Pp.string_of_ppcmds (CErrors.print e))

let run ?effort ~seconds text sigma goal =
  report blank;
  let last_search = ref Synth.unfinished and start = Unix.gettimeofday () in
  let result = solve ?effort ~seconds text (Synth.observed_by (( := ) last_search) sigma) goal in
  let search = !last_search in
  let trial = { blank with search; millis = int_of_float ((Unix.gettimeofday () -. start) *. 1e3) } in
  match result with
  | Ok { sigma; axioms; _ } -> { trial with stage = Closed; axioms }, Some sigma
  | Error error ->
    { trial with stage = Missed; error = if search.ending = Error then search.text else error }, None
