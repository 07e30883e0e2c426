let longest_table = 65536

let segments path =
  Files.read path @@ fun channel ->
  let position = Int64.to_int (String.get_int64_be (really_input_string channel 16) 8) in
  let length = in_channel_length channel - position in
  if length <= 0 || length > longest_table then ""
  else (seek_in channel position; really_input_string channel length)

(* The engine's KnowledgeFile defines this format. *)
let suffix = ".knowledge"
let header_bytes = 48
let recording_length_at = 20

let folders () =
  [ Files.in_home ~variable:"XDG_CACHE_HOME" ~usual:".cache" "knowledge";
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
  let read folder = Files.read (Filename.concat folder name) without_index in
  if String.contains name '/' then ""
  else Option.default "" (List.find_opt (( <> ) "") (List.map read (folders ())))
