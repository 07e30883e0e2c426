open Gramlib

let plugin = "coq-proxima.plugin"

type tokens = CLexer.keyword_state * (CLexer.keyword_state, Tok.t) LStream.t

let entry name read =
  let parser_fun keywords stream =
    match read (keywords, stream) with Some it -> it | None -> raise Stream.Failure in
  Pcoq.Entry.of_parser name { parser_fun }

let empty_entry = Pcoq.Entry.make

let peek (keywords, stream) index =
  try LStream.peek_nth keywords index stream with Stream.Failure -> Tok.EOI

let span (_, stream) index = Loc.unloc (LStream.get_loc (LStream.count stream + index) stream)
let parse entry (_, stream) = Pcoq.Entry.parse_token_stream entry stream

let divert_tactic command argument : Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr = function
  | VernacSynterp (VernacExtend ({ ext_entry = "VernacSolve"; ext_index = 0; _ }, arguments)) ->
    let name : Vernacexpr.extend_name =
      { ext_plugin = plugin; ext_entry = command; ext_index = 0 } in
    VernacSynterp (VernacExtend (name, arguments @ [ argument ]))
  | other -> other

let never_substitute wit = Gensubst.register_subst0 wit (fun _ value -> value)
let lenient_scope = Genintern.empty_glob_sign ~strict:false

let projection term =
  let name, _, record = Constr.destProj term in
  name, record

let return_clause = fst

let literal term =
  match Constr.kind term with
  | Int value -> Uint63.to_string value
  | String text -> Printf.sprintf "%S" (Pstring.to_string text)
  | _ -> invalid_arg "literal"

let type_in_context env global =
  let typ, universes = Typeops.type_of_global_in_context env global in
  Environ.push_context ~strict:false (UVars.AbstractContext.repr universes) env, typ

let instance (_, arguments) = List.rev (SList.Skip.fold (fun rest it -> it :: rest) [] arguments)

let body (Evd.EvarInfo info) =
  match Evd.evar_body info with Evar_defined term -> Some term | Evar_empty -> None

let solution sigma evar = body (Evd.find sigma evar)

let solutions sigma is_wanted =
  let add _ (Evd.EvarInfo info as any) found =
    match body any with
    | Some term when is_wanted term -> (Evd.evar_filtered_env (Global.env ()) info, term) :: found
    | _ -> found in
  Evd.fold add sigma []

let evar_map_field = Evd.Store.field

type frozen = Lib.Interp.frozen * Summary.Interp.frozen

let freeze () = Lib.Interp.freeze (), Summary.Interp.freeze_summaries ()

let unfreeze (objects, summary) =
  Lib.Interp.unfreeze objects;
  Summary.Interp.unfreeze_summaries summary

let declare_summary name ~freeze ~unfreeze ~init =
  Summary.declare_summary name
    { stage = Interp; freeze_function = freeze; unfreeze_function = unfreeze; init_function = init }

type objects = Lib.Synterp.frozen * Lib.Interp.frozen

let objects () = Lib.Synterp.freeze (), Lib.Interp.freeze ()
let are_current (syntax, rest) = syntax == Lib.Synterp.freeze () && rest == Lib.Interp.freeze ()

(* Coq does not remember a library's file, and looking for hundreds at each search is slow. *)
let files = Hashtbl.create 64

let library_file library =
  let paths = Loadpath.get_load_paths () in
  match Hashtbl.find_opt files library with
  | Some (searched, file) when searched == paths -> file
  | _ ->
    let file = Result.value ~default:"" (Loadpath.locate_absolute_library library) in
    Hashtbl.replace files library (paths, file);
    file

let int_option key value = (Goptions.declare_int_option_and_ref ~key ~value ()).get
let bool_option key value = (Goptions.declare_bool_option_and_ref ~key ~value ()).get
let string_option key value = (Goptions.declare_string_option_and_ref ~key ~value ()).get

let category = CWarnings.create_category ~name:"proxima" ()
let silent_warning name print = CWarnings.create ~name ~category ~default:Disabled print ?loc:None
