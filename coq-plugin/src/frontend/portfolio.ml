type proof = { worker : int; finish : Wire.Finish.t; is_doubtful : bool }

type t = {
  deadline : float;
  trace : string -> unit;
  workers : Worker.t list ref;  (* The newest comes first. *)
  mutable checker : (Executor.t * Wire.Goal.t) option;
  mutable best : proof option;
  mutable predictions : int;
  mutable tactics : int;
}

(* A proof that came in time may be read only after a tactic that ran up to the deadline. *)
let checking_seconds = 0.3

(* Workers end this much sooner, so that their last message is there by the deadline. *)
let reporting_seconds = 0.05

let run ~deadline ~trace f =
  let workers = ref [] in
  Util.try_finally f
    { deadline; trace; workers; checker = None; best = None; predictions = 0; tactics = 0 }
    (fun () -> Worker.stop !workers) ()

let fork portfolio engine ~count ~checker ~search =
  if Option.has_some portfolio.checker then raise (Capnp.Malformed "a second request to fork");
  portfolio.checker <- Some checker;
  let deadline = portfolio.deadline -. reporting_seconds in
  Engine.with_more_sessions engine ~count @@ fun link ->
  let worker = List.length !(portfolio.workers) + 1 in
  let work () = Wire.Finish.encode (search (Engine.for_worker engine link) ~worker ~deadline) in
  Worker.start portfolio.workers ~keeping:link work
  |> Result.map_error (Printf.sprintf "Coq cannot fork (%s). Set Proxima Jobs to fewer")

let clean_proof portfolio =
  match portfolio.best with Some { is_doubtful = false; _ } as proof -> proof | _ -> None

(* Returns what became of the proof, for the trace. *)
let consider portfolio ~worker ({ script; _ } as finish : Wire.Finish.t) =
  let checker, root = Option.get portfolio.checker in
  let seconds = portfolio.deadline +. checking_seconds -. Unix.gettimeofday () in
  let millis = int_of_float (Float.max 0. seconds *. 1000.) in
  match Executor.check checker { goal = root.handle; script; millis; admits = false } with
  | { accepted = false; reason; _ } -> "found a proof that Coq refused: " ^ reason
  | _ ->
    let doubts = (Executor.doubt checker { script; avoided = [] }).names in
    if doubts = [] || Option.is_empty portfolio.best then
      portfolio.best <- Some { worker; finish; is_doubtful = doubts <> [] };
    if doubts = [] then "found a proof." else "found a fallback by " ^ String.concat ", " doubts ^ "."

let hear portfolio process =
  let worker = CList.index ( == ) process (List.rev !(portfolio.workers)) in
  let finish = Option.map Wire.Finish.decode (Worker.result process) in
  Worker.stop [ process ];
  let outcome (finish : Wire.Finish.t) =
    portfolio.predictions <- portfolio.predictions + finish.predictions;
    portfolio.tactics <- portfolio.tactics + finish.tactics;
    match finish.ending with
    | Proved -> consider portfolio ~worker finish
    | Error -> "failed: " ^ finish.text
    | _ -> Printf.sprintf "gave up after %d tactics." finish.tactics in
  portfolio.trace (Printf.sprintf "Worker %d %s" worker (Option.cata outcome "died." finish))

let rec listen portfolio ~deadline =
  if Option.has_some (clean_proof portfolio) then Worker.stop !(portfolio.workers)
  else
    match Worker.await ~deadline !(portfolio.workers) with
    | Some worker -> hear portfolio worker; listen portfolio ~deadline
    | None -> ()

let winner portfolio =
  listen portfolio ~deadline:0.;
  Option.map (fun proof -> proof.worker) (clean_proof portfolio)

let conclude portfolio (main : Wire.Finish.t) =
  let has_given_up = main.ending = GaveUp && not main.failure.refuted in
  if has_given_up then listen portfolio ~deadline:portfolio.deadline;
  let finish, checker =
    match portfolio.best with
    | Some { finish; _ } when has_given_up -> finish, Option.map fst portfolio.checker
    | _ -> main, None in
  ( { finish with
      predictions = main.predictions + portfolio.predictions;
      tactics = main.tactics + portfolio.tactics },
    checker )
