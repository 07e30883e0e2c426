type t = {
  name : string;
  location : Engine_location.t;
  link : Link.t;
  mutable deadline : float;
  mutable greeted : bool;
  mutable proofs : string list;
}

exception Foreign of Wire.Hello.t
exception Refused of string

let grace = 0.5
let current : t option ref = ref None

let forget engine =
  current := None;
  Link.close engine.link

let stop () = Option.iter (fun engine -> forget engine; Engine_location.stop engine.location) !current

let () = at_exit stop

let is_remote engine = Engine_location.is_remote engine.location

let send engine message =
  Link.write engine.link ~deadline:engine.deadline (Wire.ToEngine.encode message)

let receive engine =
  (* An engine that never stops talking would never be waited for. *)
  Control.check_for_interrupt ();
  if Unix.gettimeofday () > engine.deadline +. grace then raise Link.Late;
  Wire.ToCoq.decode (Capnp.read_frame (Link.read engine.link ~deadline:engine.deadline))

let hello ~nonce ~mac : Wire.ToEngine.t =
  Hello { protocol = Wire.protocol_version; release = Release.version; unused = ""; nonce; mac }

(* Whoever listens there gets nothing but a nonce until it has shown that it knows the token. *)
let answer_challenge engine token =
  let client =
    match Remote.nonce () with
    | Some nonce -> nonce
    | None -> raise (Refused "Proxima cannot read /dev/urandom, which it needs to check a server.") in
  send engine (hello ~nonce:client ~mac:"");
  match receive engine with
  | Greeting { nonce = server; mac; _ } when mac = Remote.mac ~token `Server ~client ~server ->
    Remote.mac ~token `Client ~client ~server
  | _ ->
    raise
      (Refused
         (Printf.sprintf
            "Proxima sent nothing to %s, as it did not show that it knows the token. If the token is \
             wrong, set PROXIMA_TOKEN to the server's. If the server is an older Proxima, upgrade it."
            engine.name))

let greet engine =
  let protocol = Wire.protocol_version in
  let mac = Option.cata (answer_challenge engine) "" (Engine_location.token engine.location) in
  send engine (hello ~nonce:"" ~mac);
  match receive engine with
  | Greeting answer when answer.protocol = protocol -> engine.greeted <- true
  | Greeting answer -> raise (Foreign answer)
  | Finish { ending = Error; text; _ } -> raise (Refused text)
  | _ -> raise (Capnp.Malformed "no greeting")

let connect ~name ~deadline =
  match !current with
  | Some engine when engine.name = name && Link.is_open engine.link -> Ok engine
  | _ ->
    stop ();
    Result.map (fun (location, link) ->
        let engine = { name; location; link; deadline; greeted = false; proofs = [] } in
        current := Some engine;
        engine)
      (Engine_location.start ~deadline name)

let late = "Proxima's engine did not answer within the time limit. The next call starts afresh."

let converse ~name ~deadline ~on_fault f =
  let fault message = on_fault message; message in
  Result.bind (Result.map_error fault (connect ~name ~deadline)) (fun engine ->
      engine.deadline <- deadline +. grace;
      let broken message = stop (); Error (fault message) in
      try
        if not engine.greeted then greet engine;
        f engine
      with
      | Link.Gone ->
        forget engine;
        Error (fault (Engine_location.explain_loss engine.location ~greeted:engine.greeted))
      (* A local engine that has started may just have too much to index within a short limit. *)
      | Link.Late when engine.greeted && not (is_remote engine) -> stop (); Error late
      | Link.Late -> broken late
      | Refused text -> broken text
      | Capnp.Malformed reason ->
        broken
          ("Proxima's engine sent a message that makes no sense (" ^ reason ^ "). "
           ^ if is_remote engine then "Check that " ^ engine.name ^ " is a Proxima server."
           else "Install Proxima again.")
      | Foreign { protocol; release; _ } ->
        broken
          (Printf.sprintf
             "Proxima's engine is version %s (protocol %d), but its plugin is version %s \
              (protocol %d). Install Proxima again, so that they match."
             release protocol Release.version Wire.protocol_version)
      | e ->
        let e = Exninfo.capture e in
        stop ();
        Exninfo.iraise e)

(* A tactic that the engine tries may itself call [synth], through an Ltac or a hint. *)
let is_busy = ref false

let talk ~name ~deadline ~on_fault f =
  if !is_busy then Error "synth cannot run inside a search."
  else begin
    is_busy := true;
    Util.try_finally (converse ~name ~deadline ~on_fault) f (( := ) is_busy) false
  end

let sync_proofs engine proofs =
  let rec compare kept sent now =
    match sent, now with
    | old :: sent, proof :: now when String.equal old proof -> compare (kept + 1) sent now
    | _ -> kept, now in
  let oldest_first = List.rev proofs and sent = engine.proofs in
  engine.proofs <- oldest_first;
  compare 0 sent oldest_first
