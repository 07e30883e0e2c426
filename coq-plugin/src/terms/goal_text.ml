module Declaration = Context.Named.Declaration

type t = { known : string Term_table.t; characters : int }

let create ?(characters = 2000) () = { known = Term_table.create (); characters }

(* Printing takes time in the size of a term's tree, which sharing can make exponential. *)
let is_small ~most_nodes sigma term =
  let left = ref most_nodes in
  let rec visit term =
    decr left;
    if !left < 0 then raise Exit;
    EConstr.iter sigma visit term
  in
  match visit term with () -> true | exception Exit -> false

let rec has_evar term =
  Constr.isEvar term || Constr.fold (fun found part -> found || has_evar part) false term

let term ?(most_nodes = 4000) env sigma term =
  let on_one_line printed =
    let words = String.split_on_char ' ' (String.map (function '\n' -> ' ' | c -> c) printed) in
    String.concat " " (List.filter (( <> ) "") words)
  in
  if not (is_small ~most_nodes sigma term) then None
  else
    match Pp.string_of_ppcmds (Pp.h (Printer.pr_leconstr_env env sigma term)) with
    | printed -> Some (on_one_line printed)
    | exception e when CErrors.noncritical e -> None

let remembered { known; characters } env sigma shown =
  let raw = EConstr.Unsafe.to_constr shown in
  match Term_table.find known raw with
  | Some text -> text
  | None ->
    match term ~most_nodes:(2 * characters) env sigma shown with
    | None -> "..."
    | Some text ->
      (* What an existential variable stands for differs between goals. *)
      if not (has_evar raw) then Term_table.add known raw text;
      text

let print printer sigma evar =
  Term_table.trim printer.known;
  let info = Evd.find_undefined sigma evar in
  let term = remembered printer (Evd.evar_filtered_env (Global.env ()) info) sigma in
  let line declaration =
    let value = Option.cata (fun value -> " := " ^ term value) "" (Declaration.get_value declaration) in
    Names.Id.to_string (Declaration.get_id declaration) ^ value ^ " : "
    ^ term (Declaration.get_type declaration)
  in
  let rec add lines length = function
    | newest :: older when length < printer.characters ->
      let text = line newest in
      add (text :: lines) (length + String.length text) older
    | _ -> lines
  in
  let conclusion = "|- " ^ term (Evd.evar_concl info) in
  String.concat "\n" (add [ conclusion ] (String.length conclusion) (Evd.evar_filtered_context info))
