let plugin = "coq-proxima.plugin"

(* before 9.0 *)
module Grammar = Pcoq

(* since 9.0 *)
module Grammar = Procq

(* before 8.20 *)
type tokens = Tok.t LStream.t
let entry name read =
  let parser_fun tokens = match read tokens with Some it -> it | None -> raise Stream.Failure in
  Grammar.Entry.of_parser name { parser_fun }
let empty_entry = Grammar.Entry.create
let peek tokens index = try LStream.peek_nth index tokens with Stream.Failure -> Tok.EOI
let stream tokens = tokens

(* since 8.20 *)
module LStream = Gramlib.LStream
type tokens = CLexer.keyword_state * (CLexer.keyword_state, Tok.t) LStream.t
let empty_entry = Grammar.Entry.make
let stream = snd

(* since 8.20 before 9.2 *)
let entry name read =
  let parser_fun keywords stream =
    match read (keywords, stream) with Some it -> it | None -> raise Gramlib.Stream.Failure in
  Grammar.Entry.of_parser name { parser_fun }
let peek (keywords, stream) index =
  try LStream.peek_nth keywords index stream with Gramlib.Stream.Failure -> Tok.EOI

(* before 9.2 *)
let parse entry tokens = Some (Grammar.Entry.parse_token_stream entry (stream tokens))

(* since 9.2 *)
let entry name read =
  let parser_fun keywords stream = Stdlib.Option.to_result ~none:() (read (keywords, stream)) in
  Grammar.Entry.of_parser name { parser_fun }
(* A syntax error extends to the last token that its stream has peeked at. A shallow copy shares
   the tokens, and keeps its own count of those. *)
let peek (keywords, (stream : 'stream)) index =
  let copy : 'stream = Obj.obj (Obj.dup (Obj.repr stream)) in
  Option.default Tok.EOI (LStream.peek_nth keywords index copy)
let parse entry tokens = Result.to_option (Grammar.Entry.parse_token_stream entry (stream tokens))

let span tokens index =
  Loc.unloc (LStream.get_loc (LStream.count (stream tokens) + index) (stream tokens))

(* before 8.20 *)
let divert_tactic command argument : Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr = function
  | VernacExtend (("VernacSolve", 0), arguments) ->
    VernacExtend ((command, 0), arguments @ [ argument ])
  | other -> other
let never_substitute wit = Genintern.register_subst0 wit (fun _ value -> value)
let lenient_scope = Genintern.empty_glob_sign

(* since 8.20 *)
let divert_tactic command argument : Vernacexpr.vernac_expr -> Vernacexpr.vernac_expr = function
  | VernacSynterp (VernacExtend ({ ext_entry = "VernacSolve"; ext_index = 0; _ }, arguments)) ->
    let name : Vernacexpr.extend_name =
      { ext_plugin = plugin; ext_entry = command; ext_index = 0 } in
    VernacSynterp (VernacExtend (name, arguments @ [ argument ]))
  | other -> other
let never_substitute wit = Gensubst.register_subst0 wit (fun _ value -> value)

(* since 8.20 before 9.3 *)
let lenient_scope = Genintern.empty_glob_sign ~strict:false

(* since 9.3 *)
let lenient_scope env = Genintern.empty_glob_sign ~strict:false env UnivNames.empty_binders

(* before 9.1 *)
let replace_proof_mode entry = ignore (Pvernac.register_proof_mode "Classic" entry)
let is_for_many_goals : Goal_select.t -> bool = function
  | SelectAll | SelectList _ -> true
  | _ -> false

(* since 9.1 *)
let replace_proof_mode command_entry =
  let mode : Pvernac.proof_mode_entry =
    ProofMode { command_entry; wit_tactic_expr = Tacarg.wit_ltac; tactic_expr_entry = Pltac.tactic }
  in
  ignore (Pvernac.register_proof_mode "Classic" mode)
let is_for_many_goals : Goal_select.t -> bool = function
  | SelectList [ NthSelector _ ] -> false
  | SelectAll | SelectList _ -> true
  | _ -> false

(* before 9.2 *)
type ellipsis = bool
let has_ellipsis = Fun.id

(* since 9.2 *)
type ellipsis = bool CAst.t
let has_ellipsis (ending : ellipsis) = ending.v

(* before 9.0 *)
let token_text : Tok.t -> string = function
  | PATTERNIDENT name -> "?" ^ name
  | token -> Tok.extract_string true token

(* since 9.0 *)
let token_text = Tok.extract_string true

(* before 9.2 *)
(* Coq would warn of a deprecated one if the filter accepted it. *)
let abbreviation name =
  let found = ref None in
  ignore (Abbreviation.search_filtered_abbreviation (fun it -> found := Some it; None) name);
  Option.get !found

(* since 9.2 *)
let abbreviation = Abbreviation.find_interp

(* before 8.20 *)
let extension : Vernacexpr.vernac_expr -> _ = function
  | VernacExtend ((name, _), arguments) -> Some (name, arguments)
  | _ -> None

(* since 8.20 *)
let extension : Vernacexpr.vernac_expr -> _ = function
  | VernacSynterp (VernacExtend ({ ext_entry; _ }, arguments)) -> Some (ext_entry, arguments)
  | _ -> None

let tactic_of_sentence (command : Vernacexpr.vernac_control) =
  let wit = Genarg.rawwit Tacarg.wit_tactic in
  match extension command.v.expr with
  | Some (("VernacSolve" | "ProximaSolve"), arguments) when command.v.control = [] ->
    Option.map (Genarg.out_gen wit) (List.find_opt (fun it -> Genarg.has_type it wit) arguments)
  | _ -> None
