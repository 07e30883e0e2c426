let read path reader =
  match open_in_bin path with
  | exception Sys_error _ -> ""
  | channel ->
    Fun.protect ~finally:(fun () -> close_in_noerr channel) (fun () ->
        try reader channel with Sys_error _ | End_of_file -> "")

let write path content =
  let channel = open_out_bin path in
  output_string channel content;
  close_out channel

let first_line path = read path input_line

let in_home ~variable ~usual name =
  let folder =
    match Sys.getenv_opt variable with
    | Some folder when CString.is_prefix "/" folder -> folder
    | _ -> Filename.concat (Option.default "~" (Sys.getenv_opt "HOME")) usual in
  String.concat "/" [ folder; "proxima"; name ]
