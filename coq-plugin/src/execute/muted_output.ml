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

(* Some tactics write straight to the process's streams, as [lia] does when it is interrupted. *)
let point_streams output errors =
  List.iter (fun formatter -> Format.pp_print_flush formatter ())
    [ Format.std_formatter; Format.err_formatter ];
  Unix.dup2 output Unix.stdout;
  Unix.dup2 errors Unix.stderr

let quietly f =
  let { Feedback.doc_id; span_id; route; _ } = destination () in
  let output = !Topfmt.std_ft and errors = !Topfmt.err_ft and warnings = CWarnings.get_flags () in
  let stdout = Unix.dup ~cloexec:true Unix.stdout and stderr = Unix.dup ~cloexec:true Unix.stderr in
  let null = Unix.openfile Filename.null [ O_WRONLY; O_CLOEXEC ] 0 in
  let direct route output errors =
    Feedback.set_id_for_feedback ~route doc_id span_id;
    Topfmt.std_ft := output;
    Topfmt.err_ft := errors in
  let mute () = point_streams null null; direct unheard_route nowhere nowhere in
  let unmute () = point_streams stdout stderr; direct route output errors in
  let say level text =
    unmute ();
    Compat.say level (Pp.str text);
    mute () in
  let finish () =
    unmute ();
    List.iter Unix.close [ stdout; stderr; null ];
    CWarnings.set_flags warnings in
  mute ();
  CWarnings.set_flags "-all";
  Util.try_finally (Dumpglob.with_glob_output NoGlob (fun () -> f say)) () finish ()
