open Names
open Tacexpr

let plugin = "coq-proxima.plugin"

let plain_argument name print =
  let wit = Genarg.make0 name in
  Geninterp.register_val0 wit None;
  Genintern.register_intern0 wit (fun sign value -> sign, value);
  Genintern.register_subst0 wit (fun _ value -> value);
  let tag = Geninterp.val_tag (Genarg.topwit wit) in
  Geninterp.register_interp0 wit (fun _ value -> Ftactic.return (Geninterp.Val.inject tag value));
  let printer value = Genprint.PrinterBasic (fun _ _ -> print value) in
  Genprint.register_print0 wit printer printer (fun value ->
      Genprint.TopPrinterBasic (fun () -> print value));
  wit

let argument wit value = TacGeneric (None, Genarg.in_gen (Genarg.rawwit wit) value)

let primitive name tactic =
  let mltac_name = { mltac_plugin = plugin; mltac_tactic = name } in
  Tacenv.register_ml_tactic mltac_name [| tactic |];
  { mltac_name; mltac_index = 0 }

type notation = Closing of string | Sequence

let kind_of_argument = function
  | TacGeneric (_, Genarg.GenArg (Genarg.Rawwit (Genarg.ExtraArg tag), _)) -> Genarg.ArgT.repr tag
  | _ -> ""

let is_now key =
  CString.is_prefix "now_" (Label.to_string (KerName.label key))
  && ModPath.to_string (KerName.modpath key) = "Coq.Init.Tactics"

(* Linking SSReflect for its types would load its grammar, and so change what Coq accepts. Its
   arguments are known by their registered names instead, and these types repeat ssrast.mli. *)
type ssr_hint = bool * raw_tactic_expr option list
type ssr_sequence = int Locus.or_var * (ssr_hint * raw_tactic_expr option)

let is_single_hint = function
  | TacGeneric (_, Genarg.GenArg (_, value)) ->
    (match (Obj.magic value : ssr_hint) with false, [ Some _ ] -> true | _ -> false)
  | _ -> false

let notation tactic =
  match tactic.CAst.v with
  | TacAlias (key, arguments) ->
    (match List.map kind_of_argument arguments with
     | [ _ ] when is_now key -> Some (Closing "easy")
     | [ "ssrhintarg" ]
       when CString.is_prefix "by_" (Label.to_string (KerName.label key))
         && List.for_all is_single_hint arguments -> Some (Closing "done")
     | [ "ssrtclarg"; "ssrseqdir"; "ssrseqarg" ] -> Some Sequence
     | _ -> None)
  | _ -> None

let map_argument f argument =
  let map_hint ((alternatives, tactics) : ssr_hint) =
    alternatives, List.map (Option.map f) tactics in
  let map_sequence ((index, (hint, others)) : ssr_sequence) = index, (map_hint hint, others) in
  match argument with
  | Tacexp tactic -> Tacexp (f tactic)
  | TacGeneric (name, Genarg.GenArg (wit, value)) ->
    let mapped map = TacGeneric (name, Genarg.GenArg (wit, Obj.magic (map (Obj.magic value)))) in
    (match kind_of_argument argument with
     | "tactic" | "ssrtclarg" -> mapped f
     | "ssrhintarg" -> mapped map_hint
     | "ssrseqarg" -> mapped map_sequence
     | _ -> argument)
  | _ -> argument

let map_notation f =
  CAst.map (function
      | TacAlias (key, arguments) -> TacAlias (key, List.map (map_argument f) arguments)
      | other -> other)

let open_proof () = (Vernacstate.Declare.get_pstate [@alert "-deprecated"]) ()

let theorems sigma =
  let own (_, term, statement) =
    match Constr.kind (EConstr.Unsafe.to_constr term) with
    | Evar (evar, _) when Evd.mem sigma evar -> Some (term, statement)
    | _ -> None in
  let all proof = Proofview.initial_goals (Proof.data (Declare.Proof.get proof)).entry in
  List.filter_map own (Option.cata all [] (open_proof ()))

let close_copy ~opaque universes ~term ~statement =
  let copy original =
    let { Proof.name; poly; _ } = Proof.data original and env = Global.env () in
    let started = Proof.start ~name ~poly (Evd.from_ctx universes) [ env, statement ] in
    let goal = List.hd (Proof.data started).goals in
    let define sigma = Proofview.Unsafe.tclEVARSADVANCE (Evd.define goal term sigma) in
    let solve = Proofview.tclBIND Proofview.tclEVARMAP define in
    Util.pi1 (Proof.run_tactic env solve started) in
  let close proof =
    Declare.Proof.map ~f:copy proof
    |> Declare.Proof.close_proof ~opaque ~keep_body_ucst_separate:false
    |> ignore in
  Option.iter close (open_proof ())

let enclosing = ref None

let enter f =
  Proofview.tclBIND (Proofview.tclProofInfo [@alert "-deprecated"]) @@ fun proof ->
  Proofview.Goal.enter @@ fun goal ->
  let outer = !enclosing in
  enclosing := Some proof;
  Util.try_finally f goal (( := ) enclosing) outer

let run tactic sigma goal =
  let open Proofview.Notations in
  let name, poly =
    match !enclosing, open_proof () with
    | Some proof, _ -> proof
    | None, Some proof ->
      let data = Proof.data (Declare.Proof.get proof) in
      data.name, data.poly
    | None, None -> Id.of_string "synth", false in
  let whole =
    Proofview.Unsafe.tclEVARS sigma
    <*> Proofview.Unsafe.tclSETGOALS [ Proofview.with_empty_state goal ]
    <*> Proofview.with_shelf (tactic <*> Refine.solve_constraints) in
  let _, view = Proofview.init Evd.empty [] in
  let _, view, safe, _ = Proofview.apply ~name ~poly (Global.env ()) whole view in
  let goals, sigma = Proofview.proofview view in
  sigma, List.filter_map (Proofview.Unsafe.advance sigma) goals, safe

let with_side_effects env sigma term =
  let effects = (Evd.eval_side_effects sigma).seff_private in
  fst (Safe_typing.inline_private_constants env ((term, Univ.ContextSet.empty), effects))

let library_object name ~load =
  Libobject.declare_object
    { (Libobject.default_object name) with
      load_function = (fun _ data -> load data);
      classify_function = (fun _ -> Libobject.Keep) }

let library_file library =
  let known = Library.library_full_filename library in
  if Sys.file_exists known then known
  else try Loadpath.try_locate_absolute_library library with e when CErrors.noncritical e -> known

let module_path path =
  let rec walk inner = function
    | MPfile library -> library, inner
    | MPbound parameter ->
      let _, name, library = MBId.repr parameter in
      library, Id.to_string name :: inner
    | MPdot (outer, label) -> walk (Label.to_string label :: inner) outer in
  walk [] path
