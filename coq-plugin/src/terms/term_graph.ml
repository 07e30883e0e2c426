open Names
module Label = Wire.Label

type node = int

(* A node's row is its encoding: label and arity, payload, children. *)
module Rows = Hashtbl.Make (struct
    type t = int array

    let equal (a : t) (b : t) =
      let rec from i = i < 0 || (a.(i) = b.(i) && from (i - 1)) in
      Array.length a = Array.length b && from (Array.length a - 1)

    let hash row = Array.fold_left (fun hash x -> (hash * 1_000_003) + x) 0 row * 0x9E3779B1 lsr 20
  end)

module Globals = Hashtbl.Make (GlobRef.CanOrd)

(* The node of a term that holds an existential variable, even a solved one, is good for one
   evar map only. *)
type known = Always of node | In of Evd.evar_map * node * bool

type t = {
  rows : node Rows.t;
  texts : (string, int) Hashtbl.t;
  globals : int Globals.t;
  known : known Term_table.t;
  mutable new_rows : int array list;
  mutable new_texts : string list;
  mutable evars_met : int;
  mutable open_evars_met : int;
}

let create () =
  { rows = Rows.create 256; texts = Hashtbl.create 64; globals = Globals.create 64;
    known = Term_table.create (); new_rows = []; new_texts = []; evars_met = 0; open_evars_met = 0 }

let open_evars_met graph = graph.open_evars_met

let text graph string =
  match Hashtbl.find_opt graph.texts string with
  | Some number -> number
  | None ->
    let number = Hashtbl.length graph.texts in
    Hashtbl.add graph.texts string number;
    graph.new_texts <- string :: graph.new_texts;
    number

let global graph reference =
  match Globals.find_opt graph.globals reference with
  | Some number -> number
  | None ->
    let number = text graph (Global_names.name_of_global reference) in
    Globals.add graph.globals reference number;
    number

let empty_row label payload arity =
  let row = Array.make (arity + 2) payload in
  row.(0) <- Label.to_int label + (256 * arity);
  row

let share graph row =
  match Rows.find_opt graph.rows row with
  | Some node -> node
  | None ->
    let node = Rows.length graph.rows in
    Rows.add graph.rows row node;
    graph.new_rows <- row :: graph.new_rows;
    node

let make graph label payload children =
  let row = empty_row label payload (List.length children) in
  List.iteri (fun i child -> row.(i + 2) <- child) children;
  share graph row

let node graph label = make graph label 0
let named graph label reference = make graph label (global graph reference)

(* What a term is made of. A part need not be a term: a branch's binder is not. *)
type part = Term of Constr.t | Part of Label.t * int * part list

let terms array = Array.fold_right (fun term rest -> Term term :: rest) array []

let under (binders, body) =
  Array.fold_left (fun body _ -> Part (Pattern, 0, [ body ])) (Term body) binders

let functions decreasing (_, types, bodies) =
  List.init (Array.length types) (fun i ->
      Part (Recursive, decreasing i, [ Term types.(i); Term bodies.(i) ]))

let sort : Sorts.t -> Label.t = function
  | SProp -> Sprop
  | Prop -> Prop
  | Set -> Set
  | _ -> Type

let take_apart graph sigma term =
  let reference label name = Part (label, global graph name, []) in
  let spelt label string = Part (label, text graph string, []) in
  let solved evar =
    graph.evars_met <- graph.evars_met + 1;
    Evd.existential_opt_value0 sigma evar in
  match Constr.kind term with
  | Sort s -> Part (sort s, 0, [])
  | Rel index -> Part (Bound, index, [])
  | Var name -> spelt Variable (Id.to_string name)
  | Meta number -> Part (Meta, number, [])
  | Evar ((evar, _) as existential) ->
    (match solved existential with
     | Some value -> Term value
     | None ->
       graph.open_evars_met <- graph.open_evars_met + 1;
       let term_argument argument = if Constr.isVar argument then None else Some (Term argument) in
       Part (Evar, Evar.repr evar, List.filter_map term_argument (Compat.instance existential)))
  | Cast (inner, _, typ) -> Part (Cast, 0, [ Term inner; Term typ ])
  | Prod (_, typ, body) -> Part (Product, 0, [ Term typ; Term body ])
  | Lambda (_, typ, body) -> Part (Lambda, 0, [ Term typ; Term body ])
  | LetIn (_, value, typ, body) -> Part (LetIn, 0, [ Term typ; Term value; Term body ])
  | App (head, arguments) ->
    (match if Constr.isEvar head then solved (Constr.destEvar head) else None with
     | Some value -> Term (Constr.mkApp (value, arguments))
     | None -> Part (Application, 0, Term head :: terms arguments))
  | Const (constant, _) -> reference Constant (ConstRef constant)
  | Ind (inductive, _) -> reference Inductive (IndRef inductive)
  | Construct (constructor, _) -> reference Constructor (ConstructRef constructor)
  | Proj _ ->
    let projection, record = Compat.projection term in
    let name = global graph (ConstRef (Compat.projection_constant projection)) in
    Part (Projection, name, [ Term record ])
  | Case (info, universes, parameters, return, _, scrutinee, branches) ->
    let family = Term (Constr.mkApp (Constr.mkIndU (info.ci_ind, universes), parameters)) in
    let return = under (Compat.return_clause return) in
    Part (Cases, 0, family :: Term scrutinee :: return :: CArray.map_to_list under branches)
  | Fix ((decreasing, which), block) -> Part (Fix, which, functions (Array.get decreasing) block)
  | CoFix (which, block) -> Part (Cofix, which, functions (fun _ -> 0) block)
  | Float value -> spelt Real (Float64.to_hex_string value)
  | Array (_, elements, default, typ) -> Part (Array, 0, Term typ :: Term default :: terms elements)
  | _ -> spelt Integer (Compat.literal term)

(* In continuation-passing style, so that a term's depth costs heap instead of stack. *)
let rec convert graph sigma part return =
  match part with
  | Part (label, payload, children) ->
    fill graph sigma (empty_row label payload (List.length children)) 2 children return
  | Term term ->
    match Term_table.find graph.known term with
    | Some (Always node) -> return node
    | Some (In (same, node, is_open)) when same == sigma ->
      graph.evars_met <- graph.evars_met + 1;
      if is_open then graph.open_evars_met <- graph.open_evars_met + 1;
      return node
    | Some (In _) | None ->
      let evars = graph.evars_met and open_evars = graph.open_evars_met in
      convert graph sigma (take_apart graph sigma term) (fun node ->
          Term_table.add graph.known term
            (if graph.evars_met = evars then Always node
             else In (sigma, node, graph.open_evars_met > open_evars));
          return node)

and fill graph sigma row index children return =
  match children with
  | [] -> return (share graph row)
  | child :: rest ->
    convert graph sigma child (fun node ->
        row.(index) <- node;
        fill graph sigma row (index + 1) rest return)

let term graph sigma term =
  Term_table.trim graph.known;
  convert graph sigma (Term term) Fun.id

let goal graph sigma evar =
  let module Declaration = Context.Named.Declaration in
  let term body = term graph sigma (EConstr.Unsafe.to_constr body) in
  let section = Global.env () in
  let hypothesis declaration =
    let name = Declaration.get_id declaration in
    let label : Label.t =
      if Termops.is_section_variable section name then SectionVariable else Hypothesis in
    let parts =
      Declaration.get_type declaration :: Option.List.cons (Declaration.get_value declaration) [] in
    make graph label (text graph (Id.to_string name)) (List.map term parts) in
  let info = Evd.find_undefined sigma evar in
  let hypotheses = List.rev_map hypothesis (Evd.evar_filtered_context info) in
  node graph Goal (term (Evd.evar_concl info) :: hypotheses)

let flush graph =
  let made =
    { Wire.Graph.nodes = Array.concat (List.rev graph.new_rows);
      texts = List.rev graph.new_texts } in
  graph.new_rows <- [];
  graph.new_texts <- [];
  made
