(* Checks the OCaml accessors against themselves, against damage, and against capnp. *)

open Proxima_wire
open Wire

let schema = Sys.argv.(1)
let check name holds = if not holds then failwith ("failed: " ^ name)

let refused decode frame =
  match decode frame with
  | _ -> false
  | exception Capnp.Malformed _ -> true

let capnp arguments input =
  Unix.putenv "PWD" (Sys.getcwd ());
  let command = Array.of_list (("capnp" :: arguments) @ [ schema; "ToEngine" ]) in
  let from_capnp, to_capnp = Unix.open_process_args "capnp" command in
  output_string to_capnp input;
  close_out to_capnp;
  let output = Buffer.create 256 in
  (try Buffer.add_channel output from_capnp 65536 with End_of_file -> ());
  check "capnp succeeds" (Unix.close_process (from_capnp, to_capnp) = WEXITED 0);
  Buffer.contents output

let ran =
  let goal = { Goal.handle = 1; node = 2; evar = 3; mentions = [| 4 |]; continues = -1 } in
  let outcome =
    { Outcome.status = TimedOut; micros = 7; goals = [ goal ]; reason = "why" }
  in
  let graph = { Graph.nodes = [| 1; -2; 0x7fff_ffff |]; texts = [ "nat"; "" ] } in
  ToEngine.Ran { graph; outcomes = [ outcome ]; is_full = true }

let ran_text =
  {|(ran = (graph = (nodes = [1, -2, 2147483647], texts = ["nat", ""]), outcomes = |}
  ^ {|[(status = timedOut, micros = 7, goals = [(handle = 1, node = 2, evar = 3, |}
  ^ {|mentions = [4], continues = -1)], reason = "why")], isFull = true))|}

let random_values_come_back () =
  let list make = List.init (Random.int 30) (fun _ -> make ()) in
  let text () = String.init (Random.int 20) (fun _ -> Char.chr (Random.int 256)) in
  let int () = Random.bits () * 4 - 0x8000_0000 in
  let ints () = Array.of_list (list int) in
  let word () = { Word.text = text (); is_name = Random.bool (); global = text (); tactic = "" } in
  let step () =
    { Step.goal = int (); words = ints (); introduced = ints ();
      compound = Random.bool (); closes = Random.bool () }
  in
  for _ = 1 to 300 do
    let graph = { Graph.nodes = ints (); texts = list text } in
    let proof =
      { Proof.name = text (); graph; words = list word; steps = list step; printed_goals = list text }
    in
    check "a proof comes back" (Proof.decode (Proof.encode proof) = proof);
    let recording =
      { Recording.version = int (); library = text (); loads = list text; proofs = list text }
    in
    check "a recording comes back" (Recording.decode (Recording.encode recording) = recording)
  done

let capnp_agrees () =
  let text = capnp [ "decode"; "--short" ] (ToEngine.encode ran) in
  check "capnp reads ours" (String.trim text = ran_text);
  let reads_segments_of words =
    let frame = capnp [ "encode"; "--segment-size=" ^ words ] ran_text in
    check ("we read capnp's segments of " ^ words) (ToEngine.decode frame = ran)
  in
  List.iter reads_segments_of [ "1"; "4"; "1024" ];
  let empty = ToEngine.Ran { graph = { nodes = [||]; texts = [] }; outcomes = []; is_full = false } in
  check "absent fields are empty" (ToEngine.decode (capnp [ "encode" ] "(ran = ())") = empty)

let damage_is_refused frame =
  let refusals = ref 0 in
  for at = 0 to String.length frame - 1 do
    check "a truncation is refused" (refused ToEngine.decode (String.sub frame 0 at));
    for byte = 0 to 255 do
      (* Any other exception ends the test. *)
      let damaged = String.mapi (fun i c -> if i = at then Char.chr byte else c) frame in
      if refused ToEngine.decode damaged then incr refusals
    done
  done;
  check "damaged pointers are refused" (!refusals > 0)

let frames_are_read_whole frames =
  let stream = String.concat "" frames and position = ref 0 in
  let read size =
    position := !position + size;
    String.sub stream (!position - size) size
  in
  List.iter (fun frame -> check "a frame is read whole" (Capnp.read_frame read = frame)) frames;
  check "512 MB is the limit" (refused Capnp.read_frame (fun _ -> "\000\000\000\000\000\000\000\004"))

let wide_integers_are_refused () =
  match Show.encode { goal = 0x8000_0000; whole = false } with
  | _ -> check "an integer over 32 bits is refused" false
  | exception Invalid_argument _ -> ()

let () =
  Random.init 1;
  random_values_come_back ();
  capnp_agrees ();
  let frames = [ capnp [ "encode"; "--segment-size=1" ] ran_text; ToEngine.encode ran ] in
  List.iter damage_is_refused frames;
  frames_are_read_whole frames;
  wide_integers_are_refused ()
