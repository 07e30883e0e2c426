let path = Sys.getenv_opt "PROXIMA_SENTENCES"

(* From the newest. An undo takes no sentence out of the file, so this is outside Coq's state. *)
let sentences : Wire.Sentence.t list ref = ref []

let describe (command : Vernacexpr.vernac_control) ~start ~stop : Wire.Sentence.t =
  let plain : Wire.Sentence.t =
    { role = Command; start; stop; names = []; theorem = ""; module_ = ""; unused = false } in
  match Vernac_classifier.classify_vernac command with
  | VtStartProof (_, names) ->
    { plain with role = Opens; names = List.map Names.Id.to_string names;
                 module_ = Names.ModPath.to_string (Lib.current_mp ()) }
  | VtProofStep _ | VtProofMode _ -> { plain with role = Step }
  | VtQed ending ->
    let role : Wire.Role.t =
      match ending with VtKeep VtKeepAxiom -> Admits | VtKeep _ -> Proves | VtDrop -> Aborts in
    { plain with role; theorem = Open_proof.current_name () }
  | _ -> plain

(* Coq also parses the files that [Load] and its own flags name. The one to compile is named last. *)
let is_in_source (command : Vernacexpr.vernac_control) =
  let source = CArray.last Sys.argv in
  match command.loc with
  | Some { fname = InFile { file; _ }; _ } -> file = source || file = Filename.concat "." source
  | _ -> false

let parse tokens =
  let start, _ = Compat.span tokens 0 in
  let note command =
    if is_in_source command then
      sentences := describe command ~start ~stop:(snd (Compat.span tokens (-1))) :: !sentences;
    command in
  Option.map note (Compat.parse Pvernac.Vernac_.vernac_control tokens)

let noted =
  Compat.entry "proxima_sentence" (fun tokens ->
      if Option.is_empty path || Compat.peek tokens 0 = EOI then None else parse tokens)

(* Coq's workers and the forks of tactics end too, and must not write. *)
let () =
  let compiler = Unix.getpid () in
  at_exit @@ fun () ->
  match path with
  | Some path when Unix.getpid () = compiler && !sentences <> [] ->
    Files.write path
      (Wire.Sentences.encode { version = Wire.sentences_version; sentences = List.rev !sentences })
  | _ -> ()
