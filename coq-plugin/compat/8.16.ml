let plugin = "coq-proxima.plugin"

type tokens = Tok.t LStream.t

let entry name read =
  let parser_fun tokens = match read tokens with Some it -> it | None -> raise Stream.Failure in
  Pcoq.Entry.of_parser name { parser_fun }

let empty_entry = Pcoq.Entry.create
let peek tokens index = try LStream.peek_nth index tokens with Stream.Failure -> Tok.EOI
let span tokens index = Loc.unloc (LStream.get_loc (LStream.count tokens + index) tokens)
let parse = Pcoq.Entry.parse_token_stream

let divert_tactic command argument : Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr = function
  | VernacExtend (("VernacSolve", 0), arguments) ->
    VernacExtend ((command, 0), arguments @ [ argument ])
  | other -> other

let never_substitute wit = Genintern.register_subst0 wit (fun _ value -> value)
let lenient_scope = Genintern.empty_glob_sign

let projection = Constr.destProj
let return_clause clause = clause

let literal term =
  match Constr.kind term with Int value -> Uint63.to_string value | _ -> invalid_arg "literal"

let type_in_context env global =
  let typ, universes = Typeops.type_of_global_in_context env global in
  Environ.push_context ~strict:false (Univ.AbstractContext.repr universes) env, typ

let instance = snd

let solution sigma evar =
  match Evd.evar_body (Evd.find sigma evar) with
  | Evar_defined term -> Some term
  | Evar_empty -> None

let solutions sigma is_wanted =
  let add _ info found =
    match Evd.evar_body info with
    | Evar_defined term when is_wanted term ->
      (Evd.evar_filtered_env (Global.env ()) info, term) :: found
    | _ -> found in
  Evd.fold add sigma []

let evar_map_field _ = Evd.Store.field ()

type frozen = Lib.frozen * Summary.frozen

let freeze () = Lib.freeze (), Summary.freeze_summaries ~marshallable:false
let unfreeze (objects, summary) = Lib.unfreeze objects; Summary.unfreeze_summaries summary

let declare_summary name ~freeze ~unfreeze ~init =
  Summary.declare_summary name
    { freeze_function = (fun ~marshallable:_ -> freeze ()); unfreeze_function = unfreeze;
      init_function = init }

type objects = Lib.frozen

let objects = Lib.freeze
let are_current before = before == objects ()

let library_file library =
  let known = Library.library_full_filename library in
  if Sys.file_exists known then known
  else try Loadpath.try_locate_absolute_library library with e when CErrors.noncritical e -> known

let int_option key value = Goptions.declare_int_option_and_ref ~depr:false ~key ~value
let bool_option key value = Goptions.declare_bool_option_and_ref ~depr:false ~key ~value
let string_option key value = Goptions.declare_string_option_and_ref ~depr:false ~key ~value

let silent_warning name print =
  CWarnings.create ~name ~category:"proxima" ~default:Disabled print ?loc:None
