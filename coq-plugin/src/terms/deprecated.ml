let with_flags flags f =
  let before = CWarnings.get_flags () in
  CWarnings.set_flags flags;
  Fun.protect ~finally:(fun () -> CWarnings.set_flags before) f

let succeeds ~flags f =
  with_flags flags (fun () ->
      match f () with _ -> true | exception e when CErrors.noncritical e -> false)

let warns f = (not (succeeds ~flags:"-all,+deprecated" f)) && succeeds ~flags:"-all" f

let is_name name = warns (fun () -> Smartlocate.global_with_alias name)

let is_in_tactic text = warns (fun () -> Tactic_text.(resolve (parse text)))

(* An Ltac of the user's that calls it already warns wherever it is used, and so is left alone. *)
let running text f =
  if CString.string_contains ~where:text ~what:"intuition" then
    with_flags "-all,+intuition-auto-with-star" f
  else f ()
