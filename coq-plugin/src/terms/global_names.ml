open Names

let module_path path =
  let rec walk inner = function
    | MPfile library -> library, inner
    | MPbound parameter ->
      let _, name, library = MBId.repr parameter in
      library, Id.to_string name :: inner
    | MPdot (outer, label) -> walk (Label.to_string label :: inner) outer in
  walk [] path

let qualify name label =
  let library, modules = module_path (KerName.modpath name) in
  DirPath.to_string library ^ ":" ^ String.concat "." (modules @ [ label ])

let name_of_kernel name = qualify name (Label.to_string (KerName.label name))

let name_of_global global =
  let member (block, index) label =
    let body = (Global.lookup_mind block).mind_packets.(index) in
    qualify (MutInd.canonical block) (Id.to_string (label body)) in
  match global with
  | GlobRef.VarRef variable -> ":" ^ Id.to_string variable
  | ConstRef constant -> name_of_kernel (Constant.canonical constant)
  | IndRef inductive -> member inductive (fun body -> body.mind_typename)
  | ConstructRef (inductive, nth) -> member inductive (fun body -> body.mind_consnames.(nth - 1))

let spelling = function
  | GlobRef.VarRef variable -> Id.to_string variable
  | global -> Libnames.string_of_qualid (Nametab.shortest_qualid_of_global Id.Set.empty global)

let optionally f x = try Some (f x) with e when CErrors.noncritical e -> None

(* Looks through an abbreviation that only renames. *)
let target = function
  | Globnames.TrueGlobal (VarRef _) -> None
  | TrueGlobal global -> Some global
  | Abbrev name ->
    match Compat.abbreviation name with
    | [], (NRef (global, None) | NApp (NRef (global, None), [])) -> Some global
    | _ -> None

let resolve word =
  match optionally Libnames.qualid_of_string word with
  | None -> None, None
  | Some name ->
    ( Option.map name_of_global (Option.bind (optionally Nametab.locate_extended name) target),
      Option.map name_of_kernel (optionally Tacenv.locate_tactic name) )

type meaning = { name : string; spelling : string; statement : Constr.t option }

let global_meaning extended =
  let written global =
    let own () = Nametab.shortest_qualid_of_global Id.Set.empty global in
    match extended with
    | Globnames.TrueGlobal _ -> own ()
    | Abbrev name ->
      let alias = Nametab.shortest_qualid_of_abbreviation Id.Set.empty name in
      if Deprecated.is_name alias then own () else alias in
  Option.bind (target extended) (optionally (fun global ->
      { name = name_of_global global;
        spelling = Libnames.string_of_qualid (written global);
        statement = Some (fst (Typeops.type_of_global_in_context (Global.env ()) global)) }))

let tactic_meaning tactic =
  { name = name_of_kernel tactic;
    spelling = Libnames.string_of_qualid (Tacenv.shortest_qualid_of_tactic tactic);
    statement = None }

let meanings label =
  match optionally Libnames.qualid_of_string label with
  | None -> []
  | Some name ->
    List.filter_map global_meaning (Nametab.locate_extended_all name)
    @ List.filter_map (optionally tactic_meaning) (Tacenv.locate_extended_all_tactic name)
