(* An enclosing [timeout] needs a moment to take in a proof that is found at its very end. *)
let margin = 0.04

(* How often a tactic that swallowed the exception gets another. *)
let repeat = 0.02

(* On a busy machine a tactic still gets its processor time, up to this multiple of it. *)
let patience = 3.

type running = { processor_end : float; clock_end : float; mutable expired : bool }

let running : running option ref = ref None
let interrupted = ref false

let set_timer it_value it_interval = Unix.setitimer ITIMER_REAL { it_value; it_interval }

let is_over limit = Sys.time () >= limit.processor_end || Unix.gettimeofday () >= limit.clock_end

let this_thread () = Thread.id (Thread.self ())

(* A language server has other threads, and any of them may get the signal. It then comes again. *)
let on_alarm thread _ =
  match !running with
  | Some limit when this_thread () = thread && (!interrupted || is_over limit) ->
    limit.expired <- true;
    raise Control.Timeout
  | _ -> ()

let limit ~seconds ~deadline f =
  let now = Unix.gettimeofday () and outer = !running in
  let limit =
    { processor_end = Sys.time () +. (0.9 *. seconds);
      clock_end = Float.min deadline (now +. (patience *. seconds)); expired = false } in
  let armed = Some limit in
  ignore (set_timer (Float.max 0.001 (Float.min seconds (deadline -. now))) repeat);
  (* Signals are handled at allocations, and there is none between the return and disarming. *)
  let result =
    match running := armed; f () with
    | value -> running := None; Ok value
    | exception e -> running := None; Error e in
  ignore (if Option.has_some outer then set_timer repeat repeat else set_timer 0. 0.);
  running := outer;
  match result with
  | Error Sys.Break -> raise Sys.Break
  | _ when !interrupted -> raise Sys.Break
  | _ -> if limit.expired then None else Some result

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
  let outer_is_sooner = outer > 0. && outer -. margin < seconds in
  let deadline = start +. if outer_is_sooner then outer -. margin else seconds in
  let outer_alarm = Sys.signal Sys.sigalrm (Signal_handle (on_alarm (this_thread ()))) in
  interrupted := false;
  let outer_interrupt = watch_interrupts () in
  let give_back () =
    Sys.set_signal Sys.sigint outer_interrupt;
    Sys.set_signal Sys.sigalrm outer_alarm;
    let left =
      if outer > 0. then Float.max 0.001 (start +. outer -. Unix.gettimeofday ()) else 0. in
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
