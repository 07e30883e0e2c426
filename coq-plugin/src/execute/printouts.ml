open Names

let seconds = 1.

let goal_characters = 8000

let printed print =
  match Time_limit.limit ~seconds ~deadline:infinity print with Some (Ok text) -> text | _ -> ""

let implicit_arguments global =
  let statuses = Impargs.select_stronger_impargs (Impargs.implicits_of_global global) in
  let name status = Id.to_string (Impargs.name_of_implicit status) in
  match List.map name (List.filter Impargs.is_status_implicit statuses) with
  | [] -> ""
  | names -> " (* implicit: " ^ String.concat " " names ^ " *)"

let member ({ label; global; parts } : Definitions.definition) =
  let env, _ = Compat.type_in_context (Global.env ()) global in
  let term part = Option.default "..." (Goal_text.term env (Evd.from_env env) (EConstr.of_constr part)) in
  let opening, ending =
    match label with
    | DefineConstant -> "Definition", "."
    | DefineInductive -> "Inductive", " :="
    | DefineConstructor -> "|", ""
    | DefineOpaque -> "Lemma", "."
    | _ -> "Axiom", "." in
  Printf.sprintf "%s %s : %s%s%s" opening (Global_names.spelling global)
    (String.concat " := " (List.map term parts)) ending (implicit_arguments global)

let declaration ~whole name =
  let global = Smartlocate.global_with_alias (Libnames.qualid_of_string name) in
  if whole then String.concat "\n" (List.map member (Definitions.cluster (Global.env ()) global))
  else member { label = DefineOpaque; global; parts = [ snd (Compat.type_in_context (Global.env ()) global) ] }

let print executor ({ goals; globals; whole } : Wire.Print.t) : Wire.Printouts.t =
  let goal handle =
    let sigma, evar = Executor.place executor handle in
    printed (fun () -> Goal_text.print (Goal_text.create ~characters:goal_characters ()) sigma evar) in
  { release = Coq_config.version;
    texts = CArray.map_to_list goal goals @ List.map (fun name -> printed (fun () -> declaration ~whole name)) globals }
