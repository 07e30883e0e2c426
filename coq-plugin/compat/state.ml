(* before 8.20 *)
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

(* since 8.20 *)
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

(* before 8.20 *)
let library_file library =
  let known = Library.library_full_filename library in
  if Sys.file_exists known then known
  else try Loadpath.try_locate_absolute_library library with e when CErrors.noncritical e -> known

(* since 8.20 *)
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

(* before 8.20 *)
let bool_option key value = Goptions.declare_bool_option_and_ref ~depr:false ~key ~value
let string_option key value = Goptions.declare_string_option_and_ref ~depr:false ~key ~value
let declare_int_option optkey ~read ~write =
  Goptions.declare_int_option { optdepr = false; optkey; optread = read; optwrite = write }
let declare_string_option optkey ~preprocess ~read ~write =
  Goptions.declare_stringopt_option ~preprocess
    { optdepr = false; optkey; optread = read; optwrite = write }

(* since 8.20 *)
let bool_option key value = (Goptions.declare_bool_option_and_ref ~key ~value ()).get
let string_option key value = (Goptions.declare_string_option_and_ref ~key ~value ()).get
let declare_int_option optkey ~read ~write =
  Goptions.declare_int_option
    { optstage = Interp; optdepr = None; optkey; optread = read; optwrite = write }
let declare_string_option optkey ~preprocess ~read ~write =
  Goptions.declare_stringopt_option ~preprocess
    { optstage = Interp; optdepr = None; optkey; optread = read; optwrite = write }

(* before 9.0 *)
let runtime = "coq-core"

(* since 9.0 *)
let runtime = "rocq-runtime"

(* before 9.2 *)
let on_declaration f = Mltop.declare_cache_obj f plugin

(* since 9.2 *)
let on_declaration f = Mltop.declare_cache_obj_full (Mltop.interp_only_obj f) plugin

(* before 8.20 *)
let is_set key =
  match Goptions.OptionMap.find_opt key (Goptions.get_tables ()) with
  | Some { opt_value = BoolValue value; _ } -> value
  | _ -> false

(* since 8.20 *)
let is_set key =
  match Goptions.get_option_value key with Some read -> read () = BoolValue true | None -> false

(* before 8.20 *)
let forgets_admitted_variables _ = false

(* since 8.20 before 9.0 *)
let forgets_admitted_variables proof =
  let open Declare.OblState in
  let is_open (obligation : View.Obl.t) = Names.Id.equal obligation.name (Declare.Proof.get_name proof) in
  Names.Id.Map.exists (fun _ (program : View.t) -> Array.exists is_open program.obligations)
    (view (NeList.head (Vernacstate.Interp.freeze_interp_state ()).program))

(* since 9.0 *)
let forgets_admitted_variables _ = false

(* before 8.20 *)
let present_state () = Vernacstate.freeze_interp_state ~marshallable:false
let resume state = Vernacstate.invalidate_cache (); Vernacstate.unfreeze_interp_state state
let interpret st command = Vernacinterp.interp ~verbosely:false ~st command
let default_proof_mode = Vernacinterp.get_default_proof_mode

(* since 8.20 *)
let present_state = Vernacstate.freeze_full_state
let resume state = Vernacstate.Interp.invalidate_cache (); Vernacstate.unfreeze_full_state state
let interpret st command = Vernacinterp.interp ~intern:Vernacinterp.fs_intern ~verbosely:false ~st command

(* since 8.20 before 9.1 *)
let default_proof_mode = Synterp.get_default_proof_mode

(* since 9.1 *)
let default_proof_mode = Pvernac.get_default_proof_mode
