(* An enclosing [timeout] needs a moment to take in a proof that is found at its very end. *)
let margin = 0.04

(* How often a tactic that swallowed the exception gets another. *)
let repeat = 0.02

(* A tactic that computes or waits without allocating is stopped by the clock. These limits lie so
   far beyond its work that neither a slow machine nor a crowded one reaches them otherwise. *)
let processor_seconds work = 0.5 +. (5. *. work)
let clock_seconds work = 5. +. (50. *. work)

type ending = Finished | Out_of_work | Stalled | Late

(* A record of floats alone is updated without allocating. *)
type ends = { mutable work : float; processor : float; clock : float; deadline : float }

type running = { start : Work.mark; ends : ends; thread : int; mutable ending : ending }

let running : running option ref = ref None
let interrupted = ref false

let set_timer it_value it_interval = Unix.setitimer ITIMER_REAL { it_value; it_interval }

let is_sampled = ref false

let this_thread () = Thread.id (Thread.self ())

(* A language server has other threads, and any of them may get here. The check then comes again. *)
let stop limit ending =
  if this_thread () = limit.thread then begin
    if limit.ending = Finished then limit.ending <- ending;
    limit.ends.work <- Work.since limit.start +. repeat;
    raise Control.Timeout
  end

let check_work () =
  match !running with
  | Some limit when Work.since limit.start >= limit.ends.work -> stop limit Out_of_work
  | _ -> ()

let on_alarm _ =
  match !running with
  | None -> ()
  | Some ({ ends; _ } as limit) ->
    if !interrupted || Unix.gettimeofday () >= ends.deadline then stop limit Late
    else if Sys.time () >= ends.processor || Unix.gettimeofday () >= ends.clock then stop limit Stalled
    else if not !is_sampled then check_work ()

type 'a measured = { result : ('a, exn) result option; ending : ending; micros : int }

(* The collector changes what shared tables allocate by a few words, which this rounding hides. *)
let micros seconds = 50 * int_of_float (Float.min 2000. seconds *. 2e4)

let measure ~seconds ~deadline f =
  let now = Unix.gettimeofday () and processor = Sys.time () and outer = !running in
  if Option.is_empty outer then is_sampled := Work.watch check_work;
  let start = Work.mark () in
  let ends =
    { work = seconds; processor = processor +. processor_seconds seconds;
      clock = now +. clock_seconds seconds; deadline } in
  let limit = { start; ends; thread = this_thread (); ending = Finished } in
  let armed = Some limit in
  ignore (set_timer (Float.max 0.001 (Float.min seconds (deadline -. now))) repeat);
  (* Signals are handled at allocations, and there is none between the return and disarming. *)
  let result =
    match running := armed; f () with
    | value -> running := None; Ok value
    | exception e -> running := None; Error e in
  let work = Work.since start in
  if Option.is_empty outer && !is_sampled then Work.unwatch ();
  ignore (if Option.has_some outer then set_timer repeat repeat else set_timer 0. 0.);
  let ending = if limit.ending = Finished && work >= seconds then Out_of_work else limit.ending in
  let charged = if ending = Stalled then Unix.gettimeofday () -. now else Float.min work seconds in
  let measured = { result = (if ending = Finished then Some result else None); ending; micros = micros charged } in
  running := outer;
  match result with
  | Error Sys.Break -> raise Sys.Break
  | _ when !interrupted -> raise Sys.Break
  | _ -> measured

let limit ~seconds ~deadline f = (measure ~seconds ~deadline f).result

(* Remembers a Ctrl-C, in case a tactic swallows it. *)
let watch_interrupts () =
  let before = Sys.signal Sys.sigint (Signal_handle (fun _ -> interrupted := true)) in
  Sys.set_signal Sys.sigint
    (match before with
     | Signal_handle handler -> Signal_handle (fun signal -> interrupted := true; handler signal)
     | other -> other);
  before

let with_deadline ~seconds f =
  let start = Unix.gettimeofday () in
  let { Unix.it_value = outer; it_interval } = set_timer 0. 0. and outer_limit = !running in
  running := None;
  let outer_is_sampled = Option.has_some outer_limit && !is_sampled in
  if outer_is_sampled then Work.unwatch ();
  let outer_is_sooner = outer > 0. && outer -. margin < seconds in
  let deadline = start +. if outer_is_sooner then outer -. margin else seconds in
  let outer_alarm = Sys.signal Sys.sigalrm (Signal_handle on_alarm) in
  interrupted := false;
  let outer_interrupt = watch_interrupts () in
  let give_back () =
    Sys.set_signal Sys.sigint outer_interrupt;
    Sys.set_signal Sys.sigalrm outer_alarm;
    let left =
      if outer > 0. then Float.max 0.001 (start +. outer -. Unix.gettimeofday ()) else 0. in
    is_sampled := outer_is_sampled && Work.watch check_work;
    running := outer_limit;
    ignore (set_timer left it_interval);
    left in
  match f deadline with
  | Error _ as failure when outer_is_sooner && Unix.gettimeofday () >= deadline -. margin ->
    Unix.sleepf (give_back () +. margin);
    failure
  | result -> ignore (give_back ()); result
  | exception e ->
    let e = Exninfo.capture e in
    ignore (give_back ());
    Exninfo.iraise e
