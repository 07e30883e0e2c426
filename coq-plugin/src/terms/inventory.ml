open Names

(* The end of a section gives a name a new body. *)
type body = Constant of Declarations.constant_body | Block of Declarations.mutual_inductive_body
type item = { global : GlobRef.t; body : body; names : string list }
type snapshot = item KNmap.t
type listed = (KerName.t * GlobRef.t) list
type t = { own : listed; all : listed DPmap.t Lazy.t }

let empty = KNmap.empty

let library_of name = ModPath.dp (KerName.modpath name)

(* An alias that a module makes belongs to the library of what it stands for. *)
let fold env f initial =
  let constant name body = f (Constant.canonical name) (GlobRef.ConstRef name) (Constant body)
  and block name body = f (MutInd.canonical name) (GlobRef.IndRef (name, 0)) (Block body) in
  Environ.fold_inductives block env (Environ.fold_constants constant env initial)

(* Most searches ask only about the file itself, and need not sort all the rest. *)
let take () =
  let env = Global.env () and library = Lib.library_dp () in
  let add_own name global _ items =
    if DirPath.equal (library_of name) library then (name, global) :: items else items in
  let add name global _ =
    DPmap.update (library_of name) (fun items -> Some ((name, global) :: Option.default [] items)) in
  { own = fold env add_own []; all = lazy (fold env add DPmap.empty) }

let canonical : GlobRef.t -> KerName.t option = function
  | ConstRef constant -> Some (Constant.canonical constant)
  | IndRef (block, _) | ConstructRef ((block, _), _) -> Some (MutInd.canonical block)
  | VarRef _ -> None

let described library ~gone (globals : GlobRef.t KNmap.t) : Wire.Described.t =
  let graph = Term_graph.create () in
  let within global = Option.cata (fun name -> KNmap.mem name globals) false (canonical global) in
  let roots = KNmap.fold (fun _ global roots -> global :: roots) globals [] in
  let clusters = Array.of_list (Definitions.clusters graph ~within roots) in
  { library; clusters; gone; graph = Term_graph.flush graph; proofs = 0 }

let items_of { own; all } library =
  if DirPath.equal library (Lib.library_dp ()) then own
  else Option.default [] (DPmap.find_opt library (Lazy.force all))

let is_alias : GlobRef.t -> bool = function
  | ConstRef constant -> not (KerName.equal (Constant.user constant) (Constant.canonical constant))
  | IndRef (block, _) -> not (KerName.equal (MutInd.user block) (MutInd.canonical block))
  | _ -> false

(* An alias has another body than its original, and which aliases exist depends on what else is
   loaded. The engine stores the answer, so that must not count. *)
let describe inventory library =
  let add globals (name, global) =
    if is_alias global && KNmap.mem name globals then globals else KNmap.add name global globals in
  let items = items_of inventory (Libnames.dirpath_of_string library) in
  described library ~gone:[] (List.fold_left add KNmap.empty items)

let is_same = function
  | Constant a, Constant b -> a == b
  | Block a, Block b -> a == b
  | _ -> false

let changes before =
  let library = Lib.library_dp () in
  let add name global body now =
    if not (DirPath.equal (library_of name) library) then now
    else
      match KNmap.find_opt name before with
      | Some item when is_same (item.body, body) -> KNmap.add name item now
      | _ when KNmap.mem name now -> now
      | _ ->
        let names = List.map Global_names.name_of_global (Definitions.members global) in
        KNmap.add name { global; body; names } now in
  let now = fold (Global.env ()) add KNmap.empty in
  let outside snapshot name item = not (Option.cata (( == ) item) false (KNmap.find_opt name snapshot)) in
  let gone = KNmap.fold (fun _ item -> ( @ ) item.names) (KNmap.filter (outside now) before) [] in
  let fresh = KNmap.map (fun item -> item.global) (KNmap.filter (outside before) now) in
  now, described (DirPath.to_string library) ~gone fresh
