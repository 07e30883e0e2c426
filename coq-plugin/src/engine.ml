type t = {
  child : Child.t;
  mutable deadline : float;
  mutable greeted : bool;
  mutable proofs : string list;
}

exception Foreign of Wire.Hello.t

let grace = 0.5
let current : t option ref = ref None

let stop ~patience =
  let engine = !current in
  current := None;
  Option.cata (fun engine -> Child.stop engine.child ~patience) "" engine

let () = at_exit (fun () -> ignore (stop ~patience:0.))

let send engine message =
  Child.write engine.child ~deadline:engine.deadline (Wire.ToEngine.encode message)

let receive engine =
  Wire.ToCoq.decode (Capnp.read_frame (Child.read engine.child ~deadline:engine.deadline))

let greet engine =
  let hello : Wire.Hello.t = { protocol = Wire.protocol_version; release = Release.version } in
  send engine (Hello hello);
  match receive engine with
  | Greeting answer when answer.protocol = hello.protocol -> engine.greeted <- true
  | Greeting answer -> raise (Foreign answer)
  | _ -> raise (Capnp.Malformed "no greeting")

let connect () =
  match !current with
  | Some engine when Child.is_alive engine.child -> Ok engine
  | _ ->
    ignore (stop ~patience:0.);
    Result.map (fun command ->
        let engine = { child = Child.start command; deadline = 0.; greeted = false; proofs = [] } in
        current := Some engine;
        engine)
      (Java.engine_command ())

let explain_death engine =
  let said = match stop ~patience:0.1 with "" -> "" | printed -> " It said:\n" ^ printed in
  if engine.greeted then "Proxima's engine died. It will start again at the next call." ^ said
  else
    match Java.too_old () with
    | Some explanation -> explanation
    | None ->
      "Proxima's engine could not start. Run \"proxima doctor\", or install Proxima again." ^ said

let converse ~deadline f =
  Result.bind (connect ()) (fun engine ->
      engine.deadline <- deadline +. grace;
      let broken message = ignore (stop ~patience:0.); Error message in
      try
        if not engine.greeted then greet engine;
        f engine
      with
      | Child.Gone -> Error (explain_death engine)
      | Child.Late ->
        broken
          "Proxima's engine did not answer within the time limit. \
           It will start again at the next call."
      | Capnp.Malformed reason ->
        broken
          ("Proxima's engine sent a message that makes no sense (" ^ reason
           ^ "). Install Proxima again.")
      | Foreign { protocol; release } ->
        broken
          (Printf.sprintf
             "Proxima's engine is version %s (protocol %d), but its plugin is version %s \
              (protocol %d). Install Proxima again, so that they match."
             release protocol Release.version Wire.protocol_version)
      | e ->
        let e = Exninfo.capture e in
        ignore (stop ~patience:0.);
        Exninfo.iraise e)

(* A tactic that the engine tries may itself call [synth], through an Ltac or a hint. *)
let is_busy = ref false

let talk ~deadline f =
  if !is_busy then Error "synth cannot run inside a search."
  else begin
    is_busy := true;
    Util.try_finally (converse ~deadline) f (( := ) is_busy) false
  end

let news engine proofs =
  let rec compare kept sent now =
    match sent, now with
    | old :: sent, proof :: now when String.equal old proof -> compare (kept + 1) sent now
    | _ -> kept, now in
  let oldest_first = List.rev proofs and sent = engine.proofs in
  engine.proofs <- oldest_first;
  compare 0 sent oldest_first
