open Names

type t = { globals : GlobRef.Set.t; open_evars : Evar.Set.t }

let collect sigma evars terms =
  let seen = Term_table.create () and pending = Stack.create () in
  let globals = ref GlobRef.Set.empty and met = ref Evar.Set.empty in
  let push term = if not (Constr.isVar term || Constr.isRel term) then Stack.push term pending in
  let note global = globals := GlobRef.Set.add global !globals in
  let enter evar =
    if not (Evar.Set.mem evar !met) then begin
      met := Evar.Set.add evar !met;
      Option.iter (fun term -> push (EConstr.Unsafe.to_constr term)) (Compat.solution sigma evar)
    end in
  List.iter enter evars;
  List.iter push terms;
  while not (Stack.is_empty pending) do
    let term = Stack.pop pending in
    if Option.is_empty (Term_table.find seen term) then begin
      Term_table.add seen term ();
      (match Constr.kind term with
       | Const (constant, _) -> note (ConstRef constant)
       | Proj _ -> note (IndRef (Projection.inductive (fst (Compat.projection term))))
       | Ind (inductive, _) | Case ({ ci_ind = inductive; _ }, _, _, _, _, _, _) ->
         note (IndRef inductive)
       | Construct (constructor, _) -> note (ConstructRef constructor)
       | Evar (evar, _) -> enter evar
       | _ -> ());
      Constr.iter push term
    end
  done;
  { globals = !globals; open_evars = Evar.Set.filter (Evd.is_undefined sigma) !met }

let of_terms sigma terms = collect sigma [] terms
let of_evars sigma evars = collect sigma evars []

let statement sigma evar =
  let info = Evd.find_undefined sigma evar in
  let add term terms = EConstr.Unsafe.to_constr term :: terms in
  List.fold_right (Context.Named.Declaration.fold_constr add) (Evd.evar_filtered_context info)
    (add (Evd.evar_concl info) [])

let of_statement sigma goal = of_terms sigma (statement sigma goal)

let mentions sigma goal =
  let rec close found = function
    | [] -> found
    | evars ->
      let inside = (of_terms sigma (List.concat_map (statement sigma) evars)).open_evars in
      close (Evar.Set.union found inside) (Evar.Set.elements (Evar.Set.diff inside found)) in
  close Evar.Set.empty [ goal ]
