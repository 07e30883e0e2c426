let succeeds ~flags f =
  let before = CWarnings.get_flags () in
  CWarnings.set_flags flags;
  Fun.protect ~finally:(fun () -> CWarnings.set_flags before) (fun () ->
      match f () with _ -> true | exception e when CErrors.noncritical e -> false)

let warns f = (not (succeeds ~flags:"-all,+deprecated" f)) && succeeds ~flags:"-all" f

let is_name name = warns (fun () -> Smartlocate.global_with_alias name)

let is_in_tactic text =
  warns (fun () ->
      Tacintern.intern_pure_tactic (Compat.lenient_scope (Global.env ()))
        (Compat.Grammar.parse_string Pltac.tactic_eoi text))
