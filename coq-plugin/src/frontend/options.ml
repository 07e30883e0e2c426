let timeout = Compat.int_option [ "Proxima"; "Timeout" ] 30

let record = Compat.bool_option [ "Proxima"; "Record" ] true

let full_trace = Compat.bool_option [ "Proxima"; "Full"; "Trace" ] false

let text_option name ~value = Compat.string_option [ "Proxima"; name ] value

let solver = text_option "Solver" ~value:"combined"

let engine = text_option "Engine" ~value:"child"

let path_option name =
  let path = Compat.string_option ("Proxima" :: name) "" in
  fun () ->
    match path () with
    | path when path <> "" && Filename.is_relative path -> Filename.concat (Sys.getcwd ()) path
    | path -> path

let model = path_option [ "Model" ]

let ranker = path_option [ "Ranker" ]

let search_log = path_option [ "Search"; "Log" ]

let device =
  let name = text_option "Device" ~value:"auto" in
  fun () -> match name () with "" -> "auto" | name -> name

let most_jobs = 64

let jobs_option key =
  let value = ref None in
  let write = function
    | Some jobs when jobs < 1 || jobs > most_jobs ->
      CErrors.user_err
        (Pp.str
           (Printf.sprintf "Proxima cannot run %d jobs. Set %s to a number from 1 to %d, or unset it."
              jobs (String.concat " " key) most_jobs))
    | jobs -> value := jobs in
  let read () = !value in
  Compat.declare_int_option key ~read ~write;
  read

let jobs = jobs_option [ "Proxima"; "Jobs" ]

let trial_jobs = jobs_option [ "Proxima"; "Trial"; "Jobs" ]
