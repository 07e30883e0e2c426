let libraries engine =
  let learnt = lazy (Local_knowledge.learnt ()) in
  let describe library : Wire.Library.t =
    let name = Names.DirPath.to_string library in
    let recorded = Option.has_some (Recorder.recording_of name) in
    let path = Compat.library_file library in
    let rebuilt = Rebuilds.number library ~path in
    if Engine.is_remote engine then
      { name; recorded; rebuilt; path = ""; segments = Local_knowledge.segments path;
        learnt = CString.Set.mem name (Lazy.force learnt) }
    else { name; recorded; rebuilt; path; segments = ""; learnt = false } in
  List.map describe (Library.loaded_libraries ())

let look_up graph ({ labels } : Wire.LookUp.t) : Wire.Found.t =
  let meaning query ({ name; spelling; statement } : Global_names.meaning) : Wire.Meaning.t =
    let statement = Option.cata (Term_graph.term graph Evd.empty) (-1) statement in
    { query; name; spelling; statement } in
  let all query label = List.map (meaning query) (Global_names.meanings label) in
  let meanings = List.concat (List.mapi all labels) in
  { meanings; graph = Term_graph.flush graph }

let parse ({ tactics } : Wire.Parse.t) : Wire.Parsed.t =
  let readable place text =
    match Tactic_text.(resolve (parse text)) with
    | () -> Some place
    | exception e when CErrors.noncritical e -> None in
  { readable = Array.of_list (List.filter_map Fun.id (List.mapi readable tactics)) }

(* An engine gets nothing of a library that Coq has not loaded. *)
let fetch ({ library; digest } : Wire.Fetch.t) =
  let is_it loaded = Names.DirPath.to_string loaded = library in
  if digest = "" then Option.default "" (Recorder.recording_of library)
  else if List.exists is_it (Library.loaded_libraries ()) then Local_knowledge.knowledge ~library ~digest
  else ""

let labels () : Wire.Labels.t =
  let constant name _ found = Global_names.name_of_kernel (Names.Constant.canonical name) :: found in
  let members block (body : Declarations.mutual_inductive_body) found =
    let of_type i (packet : Declarations.one_inductive_body) =
      Names.GlobRef.IndRef (block, i)
      :: List.init (Array.length packet.mind_consnames) (fun n -> Names.GlobRef.ConstructRef ((block, i), n + 1)) in
    List.map Global_names.name_of_global (List.concat (CArray.to_list (Array.mapi of_type body.mind_packets))) @ found in
  let tactics = List.map (fun (name, _) -> Global_names.name_of_kernel name) (Compat.ltac_definitions ()) in
  let env = Global.env () in
  { names = String.concat "\n" (Environ.fold_constants constant env (Environ.fold_inductives members env tactics)) }
