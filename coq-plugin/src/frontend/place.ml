type t = Argument of Words.t | Sentence | Alone_on of Declare.Proof.t

let current = ref (Argument [])

let at place sentence =
  let outer = !current in
  current := place;
  Fun.protect sentence ~finally:(fun () -> current := outer)

let alone_on proof = at (Alone_on proof)

let during ~is_whole ~is_bare words proof =
  at (if not is_whole then Argument words else if is_bare then Alone_on proof else Sentence)

let is_argument () = match !current with Argument _ -> true | Sentence | Alone_on _ -> false

let binders = [ "match"; "lazymatch"; "multimatch"; "let"; "fun" ]

(* Ltac gives a [synth] without arguments no variables, so any name in such a sentence may be one. *)
let ltac_variables (ist : Tacinterp.interp_sign) =
  let written =
    match !current with
    | Argument words when List.exists (fun (word : Words.word) -> List.mem word.text binders) words ->
      List.filter_map (fun (word : Words.word) -> if word.is_name then Some word.text else None) words
    | _ -> [] in
  List.map (fun (name, _) -> Names.Id.to_string name) (Names.Id.Map.bindings ist.lfun) @ written

let all =
  Proof_bullet.
    [ "-", Dash 1; "+", Plus 1; "*", Star 1; "--", Dash 2; "++", Plus 2; "**", Star 2 ]

(* Coq refuses to end a goal that is open. So a bullet that focuses can be put once and not twice, and
   one that is in use cannot be put at all. *)
let is_free proof bullet =
  let put proof = try Some (Proof_bullet.put proof bullet) with e when CErrors.noncritical e -> None in
  Option.cata (fun focused -> Option.is_empty (put focused)) false (put proof)

let bullets () =
  match !current with
  | Argument _ | Sentence -> []
  | Alone_on proof ->
    let proof = Declare.Proof.get proof in
    match Proof.data proof with
    | { goals = [ _ ]; sigma; _ } when Evd.shelf sigma = [] ->
      List.map fst (List.filter (fun (_, bullet) -> is_free proof bullet) all)
    | _ -> []
