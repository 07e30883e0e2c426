type t = Argument of Words.t * string list Lazy.t | Shared of string list | Sentence | Alone_on of Declare.Proof.t

let current = ref (Argument ([], lazy []))

let at place sentence =
  let outer = !current in
  current := place;
  Fun.protect sentence ~finally:(fun () -> current := outer)

let alone_on proof = at (Alone_on proof)

let shared ~generated = at (Shared generated)

let names_in sigma goal =
  List.map (fun it -> Names.Id.to_string (Context.Named.Declaration.get_id it))
    (Evd.evar_filtered_context (Evd.find_undefined sigma goal))

let during ~is_whole ~is_bare words proof =
  let { Proof.goals; sigma; _ } = Proof.data (Declare.Proof.get proof) in
  let before = lazy (List.concat_map (names_in sigma) goals) in
  at (if not is_whole then Argument (words, before) else if is_bare then Alone_on proof else Sentence)

let is_argument () = match !current with Argument _ | Shared _ -> true | Sentence | Alone_on _ -> false

let made_up sigma goal =
  match !current with
  | Argument (words, before) ->
    let chosen = Words.names words @ Lazy.force before in
    List.filter (fun name -> not (List.mem name chosen)) (names_in sigma goal)
  | _ -> []

let generated_names () = match !current with Shared names -> names | _ -> []

let binders = [ "match"; "lazymatch"; "multimatch"; "let"; "fun" ]

(* Ltac gives a [synth] without arguments no variables, so any name in such a sentence may be one. *)
let ltac_variables (ist : Tacinterp.interp_sign) =
  let written =
    match !current with
    | Argument (words, _) when List.exists (fun (word : Words.word) -> List.mem word.text binders) words ->
      Words.names words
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
  | Argument _ | Shared _ | Sentence -> []
  | Alone_on proof ->
    let proof = Declare.Proof.get proof in
    match Proof.data proof with
    | { goals = [ _ ]; sigma; _ } when Evd.shelf sigma = [] ->
      List.map fst (List.filter (fun (_, bullet) -> is_free proof bullet) all)
    | _ -> []
