let most_effort = 30_000

let number_option ?(check = ignore) name =
  let value = ref None in
  let read () = !value and write number = Option.iter check number; value := number in
  Compat.declare_int_option ("Proxima" :: name) ~read ~write;
  read

let timeout = number_option [ "Timeout" ]

let effort_option =
  number_option ~check:(fun effort ->
      if effort < 1 || effort > most_effort then
        CErrors.user_err
          (Pp.str (Printf.sprintf "Set Proxima Effort to a number from 1 to %d, or unset it." most_effort)))

let own_effort = effort_option [ "Effort" ]

let trial_effort = effort_option [ "Trial"; "Effort" ]

let effort ~is_trial = if is_trial then trial_effort () else own_effort ()

(* Under an effort the clock only guards against an engine that has stalled. *)
let seconds () =
  match timeout (), own_effort () with
  | Some seconds, _ -> seconds
  | None, Some effort -> 300 + (30 * effort)
  | None, None -> 30

let record = Compat.bool_option [ "Proxima"; "Record" ] true

let full_trace = Compat.bool_option [ "Proxima"; "Full"; "Trace" ] false

type search = { solver : string; model : string; ranker : string; search_log : string; device : string }

let engine =
  let read = Local_option.declare [ "Proxima"; "Engine" ] in
  fun () -> Option.default "child" (read ())

(* The commands set the twin of an option, so that the file's own [Set] cannot undo their choice. *)
let with_twin name read =
  let twin = Local_option.declare ("Proxima" :: "Trial" :: name) in
  fun ~is_trial -> match twin () with Some value when is_trial -> value | _ -> read ()

let path_option name =
  let own = Local_option.declare ("Proxima" :: name) in
  let path = with_twin name (fun () -> Option.default "" (own ())) in
  fun ~is_trial ->
    match path ~is_trial with
    | path when path <> "" && Filename.is_relative path -> Filename.concat (Sys.getcwd ()) path
    | path -> path

(* Only the user may choose the solver that sends goals away. *)
let solver =
  let own = Local_option.declare ~default:"combined" ~is_local:(( = ) (Some "llm")) [ "Proxima"; "Solver" ] in
  with_twin [ "Solver" ] (fun () -> Option.get (own ()))

let device = with_twin [ "Device" ] (Compat.string_option [ "Proxima"; "Device" ] "auto")

let model = path_option [ "Model" ]

let ranker = path_option [ "Ranker" ]

let search_log = path_option [ "Search"; "Log" ]

let search ~is_trial =
  { solver = solver ~is_trial; model = model ~is_trial; ranker = ranker ~is_trial;
    search_log = search_log ~is_trial;
    device = match device ~is_trial with "" -> "auto" | name -> name }
