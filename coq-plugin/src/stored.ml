let with_file path read =
  match open_in_bin path with
  | exception Sys_error _ -> ""
  | channel ->
    Fun.protect ~finally:(fun () -> close_in_noerr channel) (fun () ->
        try read channel with Sys_error _ | End_of_file -> "")

let write path content =
  let channel = open_out_bin path in
  output_string channel content;
  close_out channel

let first_line path = with_file path input_line

let in_home ~variable ~usual name =
  let folder =
    match Sys.getenv_opt variable with
    | Some folder when CString.is_prefix "/" folder -> folder
    | _ -> Filename.concat (Option.default "~" (Sys.getenv_opt "HOME")) usual in
  String.concat "/" [ folder; "proxima"; name ]

let longest_table = 65536

let segments path =
  with_file path @@ fun channel ->
  let position = Int64.to_int (String.get_int64_be (really_input_string channel 16) 8) in
  let length = in_channel_length channel - position in
  if length <= 0 || length > longest_table then ""
  else (seek_in channel position; really_input_string channel length)

(* docs/commands.md has these names and this format. *)
let suffix = ".knowledge"
let header_bytes = 48
let recording_length_at = 20

let folders () =
  [ in_home ~variable:"XDG_CACHE_HOME" ~usual:".cache" "knowledge";
    Filename.concat (Findlib.package_directory "coq-proxima") "knowledge" ]

let learnt () =
  let add libraries file =
    match String.index_opt file '-' with
    | Some dash when CString.is_suffix suffix file ->
      CString.Set.add (String.sub file 0 dash) libraries
    | _ -> libraries in
  let files folder = try Sys.readdir folder with Sys_error _ -> [||] in
  Array.fold_left add CString.Set.empty (Array.concat (List.map files (folders ())))

let knowledge ~library ~digest =
  let name = library ^ "-" ^ digest ^ suffix in
  let without_index channel =
    let header = really_input_string channel header_bytes in
    let length = Int32.to_int (String.get_int32_le header recording_length_at) in
    if length < 0 || length > in_channel_length channel then ""
    else header ^ really_input_string channel length in
  let read folder = with_file (Filename.concat folder name) without_index in
  if String.contains name '/' then ""
  else Option.default "" (List.find_opt (( <> ) "") (List.map read (folders ())))
