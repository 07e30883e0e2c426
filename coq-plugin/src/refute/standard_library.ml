open Names

let library path = List.rev_map Id.to_string (DirPath.repr (ModPath.dp path))

let contains path =
  match library path with ("Coq" | "Corelib" | "Stdlib") :: _ -> true | _ -> false

let insertion_for_permutation (block, _) =
  let name = MutInd.canonical block in
  match String.split_on_char '.' (KerName.to_string name) with
  | [ (("Coq" | "Stdlib") as root); "Sorting"; "Permutation"; "Permutation" ] ->
    (match Nametab.global_of_path (Libnames.path_of_string (root ^ ".Lists.List.Add")) with
     | add -> Some (UnivGen.constr_of_monomorphic_global (Global.env ()) add)
     | exception Not_found -> None)
  | _ -> None
