let alone_on : Declare.Proof.t option ref = ref None

let is_only_synth (words : Words.t) =
  let is_plain (word : Words.word) =
    word.is_name || word.text = "," || word.text = "using" || int_of_string_opt word.text <> None in
  match words with
  | { text = "synth"; _ } :: rest | { text = "debug"; _ } :: { text = "synth"; _ } :: rest ->
    List.for_all is_plain rest
  | _ -> false

let on proof sentence =
  alone_on := Some proof;
  Fun.protect sentence ~finally:(fun () -> alone_on := None)

let during words proof sentence = if is_only_synth words then on proof sentence else sentence ()

let all =
  Proof_bullet.
    [ "-", Dash 1; "+", Plus 1; "*", Star 1; "--", Dash 2; "++", Plus 2; "**", Star 2 ]

(* A bullet that is in use would end its goal, which Coq refuses while that is open. *)
let free () =
  let is_free proof (text, bullet) =
    match Proof_bullet.put proof bullet with
    | _ -> Some text
    | exception e when CErrors.noncritical e -> None in
  match Option.map Declare.Proof.get !alone_on with
  | None -> []
  | Some proof ->
    match Proof.data proof with
    | { goals = [ _ ]; sigma; _ } when Evd.shelf sigma = [] -> List.filter_map (is_free proof) all
    | _ -> []
