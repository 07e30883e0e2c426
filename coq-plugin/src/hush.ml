let nowhere = Format.make_formatter (fun _ _ _ -> ()) ignore

(* Editors show a sentence's messages only if they come by the default route. *)
let unheard_route = max_int lsr 33

(* Coq does not tell where its messages go, so one is watched on its way. *)
let destination () =
  let seen = ref None in
  let listener = Feedback.add_feeder (fun feedback -> seen := Some feedback) in
  Feedback.feedback (Custom (None, "proxima", PCData ""));
  Feedback.del_feeder listener;
  Option.get !seen

let quietly f =
  let { Feedback.doc_id; span_id; route; _ } = destination () in
  let output = !Topfmt.std_ft and errors = !Topfmt.err_ft and warnings = CWarnings.get_flags () in
  let direct route output errors =
    Feedback.set_id_for_feedback ~route doc_id span_id;
    Topfmt.std_ft := output;
    Topfmt.err_ft := errors in
  let mute () = direct unheard_route nowhere nowhere and unmute () = direct route output errors in
  let say level text =
    unmute ();
    Feedback.feedback (Message (level, None, Pp.str text));
    mute () in
  mute ();
  CWarnings.set_flags "-all";
  Util.try_finally (Dumpglob.with_glob_output NoGlob (fun () -> f say)) ()
    (fun () -> unmute (); CWarnings.set_flags warnings) ()
