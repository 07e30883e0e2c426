let started = Unix.gettimeofday ()

(* Each loading makes a new module, so its identity tells one loading from the next. *)
let loadings = ref CString.Map.empty

let is_newer path =
  match Unix.stat path with
  | { st_mtime; _ } -> st_mtime > started
  | exception Unix.Unix_error _ -> false

let number library ~path =
  if not (is_newer path) then 0
  else
    let name = Names.DirPath.to_string library and loaded = Global.lookup_module (MPfile library) in
    match CString.Map.find_opt name !loadings with
    | Some (known, number) when known == loaded -> number
    | before ->
      let number = 1 + Option.cata snd 0 before in
      loadings := CString.Map.add name (loaded, number) !loadings;
      number
