(* In place of a value, Coq stores a ticket. Only this process can redeem it, and only in this library. *)
let ticket value =
  let library = Names.DirPath.to_string (Lib.library_dp ()) in
  Digest.to_hex (Digest.string (library ^ Option.cata (( ^ ) " ") "" value))

let declare key =
  let current = Summary.ref ~name:(String.concat "-" ("local" :: key)) None in
  let issued = Hashtbl.create 4 in
  let preprocess value =
    Hashtbl.replace issued (ticket value) value;
    Some (ticket value) in
  let write stored =
    match Option.bind stored (Hashtbl.find_opt issued) with
    | Some value when stored = Some (ticket value) -> current := value
    | _ -> () in
  let read () = !current in
  Compat.declare_string_option key ~preprocess ~read ~write;
  read
