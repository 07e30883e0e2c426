(* In place of a value, Coq stores a ticket. Only this process can redeem it, and only in this library. *)
let mark = "local:"

let ticket value =
  let library = Names.DirPath.to_string (Lib.library_dp ()) in
  mark ^ Digest.to_hex (Digest.string (library ^ Option.cata (( ^ ) " ") "" value))

let declare ?default ?(is_local = fun _ -> true) key =
  let current = Summary.ref ~name:(String.concat "-" ("local" :: key)) default in
  let issued = Hashtbl.create 4 in
  let preprocess value =
    Hashtbl.replace issued (ticket value) value;
    if is_local value then Some (ticket value) else value in
  let write stored =
    match Option.bind stored (Hashtbl.find_opt issued) with
    | Some value when stored = Some (ticket value) -> current := Option.append value default
    | _ when is_local stored || Option.cata (CString.is_prefix mark) false stored -> ()
    | _ -> current := Option.append stored default in
  let read () = !current in
  Compat.declare_string_option key ~preprocess ~read ~write;
  read
