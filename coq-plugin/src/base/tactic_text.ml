let parse text = Compat.Grammar.parse_string Pltac.tactic_eoi text

let resolve tactic =
  ignore (Tacintern.intern_pure_tactic (Compat.lenient_scope (Global.env ())) tactic)

let swallows_semicolon text =
  match parse (text ^ "; idtac") with
  | { v = TacThen (_, { v = TacId []; _ }); _ } -> false
  | _ -> true
  | exception e when CErrors.noncritical e -> true
