open Names

type complete = { name : Id.t; sigma : Evd.evar_map; statement : EConstr.t }
type state = { active : bool; proofs : string list; open_proof : complete option }

let initial = { active = false; proofs = []; open_proof = None }
let state = ref initial

(* Outside Coq's state, to survive [Qed]. *)
let awaited : complete option ref = ref None

(* Declares data that stays in a [.vo] file and is loaded with it. *)
let stored name ~load =
  Libobject.declare_object
    { (Libobject.default_object name) with
      load_function = (fun _ data -> load data);
      classify_function = (fun _ -> Libobject.Keep) }

(* A plugin stays linked when its [Require] is undone, so being linked is not enough. *)
let activation =
  stored "PROXIMA-ACTIVATION" ~load:(fun () ->
      state := { !state with active = true })

let activate () = Lib.add_leaf (activation ())

let is_active () = !state.active

(* An admitted theorem has no body. Comparing statements tells an aborted proof from a later
   definition of the same name; Coq rewrites those of obligations. *)
let is_saved { name; sigma; statement } =
  let env = Global.env () and constant = Constant.make1 (Lib.make_kn name) in
  let states typ =
    CString.string_contains ~where:(Id.to_string name) ~what:"_obligation_"
    || EConstr.eq_constr_nounivs sigma statement (EConstr.of_constr typ) in
  if Environ.mem_constant constant env then
    let body = Environ.lookup_constant constant env in
    Declareops.constant_has_body body && states body.const_type
  else
    match Environ.lookup_named name env with
    | LocalDef (_, _, typ) -> states typ
    | LocalAssum _ | (exception Not_found) -> false

let warn_unrecorded =
  Compat.silent_warning "proxima-unrecorded" (fun (name, e) ->
      Pp.(str "Proxima did not learn " ++ Id.print name ++ str ": " ++ CErrors.print e))

(* Whatever goes wrong in learning a proof must not cost the user the proof. *)
let learn proof =
  try
    if is_saved proof then Some (Proof_record.encode proof.name (Probe.notes proof.sigma)) else None
  with e when e != Sys.Break && e != Control.Timeout ->
    warn_unrecorded (proof.name, e);
    Some None

let settle () =
  match Option.bind !awaited learn with
  | None -> ()
  | Some record ->
    awaited := None;
    state := { !state with proofs = Option.List.cons record !state.proofs; open_proof = None }

(* Coq freezes its state after every command. *)
let freeze () =
  settle ();
  !state, CEphemeron.create (Compat.objects ())

(* The end of a section or module also returns to an earlier state, and must not forget the proofs
   inside. Only an undo puts the library's objects back first. An editor's worker gets its state
   from another process, and the key to the objects does not survive that. *)
let unfreeze (saved, objects) =
  let is_whole =
    try Compat.are_current (CEphemeron.get objects) with CEphemeron.InvalidKey -> true in
  state := if is_whole then saved else { saved with proofs = !state.proofs };
  (* Only the STM goes back at [Qed]. Elsewhere a proof held over would be one of another branch. *)
  if Option.has_some saved.open_proof || not (Document_manager.is_stm ()) then
    awaited := saved.open_proof

let () =
  Compat.declare_summary "proxima-recorder" ~freeze ~unfreeze ~init:(fun () -> state := initial)

let completed proof =
  let { Proof.name; sigma; goals; stack; entry; _ } = Proof.data (Declare.Proof.get proof) in
  match goals, Proofview.initial_goals entry with
  | [], (_, _, statement) :: _
    when List.for_all (function [], [] -> true | _ -> false) stack
      && not (Evd.has_given_up sigma) ->
    Some { name; sigma; statement }
  | _ -> None

let after_sentence proof =
  settle ();
  awaited := if !state.active then completed proof else None;
  if Option.has_some !awaited then Definition_log.note ~proofs:(List.length !state.proofs);
  state := { !state with open_proof = !awaited }

let proofs () = !state.proofs

let loaded = Summary.ref ~name:"proxima-recordings" CString.Map.empty
let recording_of library = CString.Map.find_opt library !loaded

let recording_object =
  stored "PROXIMA-RECORDING" ~load:(fun (library, recording) ->
      loaded := CString.Map.add library recording !loaded)

let save () =
  let library = DirPath.to_string (Lib.library_dp ()) in
  let recording =
    Wire.Recording.encode
      { version = Wire.recording_version; library; proofs = List.rev !state.proofs;
        loads = List.map DirPath.to_string (Library.loaded_libraries ()) } in
  Definition_log.save ~proofs:(List.length !state.proofs);
  match Sys.getenv_opt "PROXIMA_EXPORT" with
  | None -> Lib.add_leaf (recording_object (library, recording))
  | Some path -> Files.write path recording

(* So that [proxima learn] need not replay what was compiled with the recorder. *)
let export_loaded folder =
  List.iteri (fun i (_, recording) -> Files.write (Filename.concat folder (string_of_int i)) recording)
    (CString.Map.bindings !loaded)

let () = Declaremods.append_end_library_hook (fun () ->
    if !state.active then save ();
    Option.iter export_loaded (Sys.getenv_opt "PROXIMA_EXPORT_LOADED"))
