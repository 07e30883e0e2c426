type t = { pid : int; link : Link.t; mutable is_stopped : bool }

(* A worker writes its message at once, so only one that is stopped takes this long. *)
let reading_seconds = 0.3

let interrupts = [ Sys.sigint; Sys.sigalrm ]

let uninterrupted f =
  let mask = Unix.sigprocmask SIG_BLOCK interrupts in
  Util.try_finally f mask (fun mask -> ignore (Unix.sigprocmask SIG_SETMASK mask)) mask

let work ~mask ~keeping socket f =
  let kept = socket :: Option.List.cons (Option.map Link.socket keeping) [] in
  Proxima_native.disown_files ~kept:(Array.of_list kept);
  Proxima_native.exit_with_parent socket;
  (* The newest one runs first, so a tactic that calls [exit] gets no further. *)
  at_exit (fun () -> Unix._exit 1);
  Sys.set_signal Sys.sigint Signal_ignore;
  ignore (Unix.sigprocmask SIG_SETMASK mask);
  let message = f () in
  ignore (Unix.write_substring socket message 0 (String.length message))

let fork ~mask ~keeping f =
  let link, socket = Link.pair () in
  match Unix.fork () with
  | 0 ->
    (* No exception may return to Coq's own loop. *)
    (try work ~mask ~keeping socket f with _ -> ());
    Unix._exit 0
  | pid -> Unix.close socket; { pid; link; is_stopped = false }
  | exception e -> Unix.close socket; Link.close link; raise e

let start workers ~keeping f =
  uninterrupted @@ fun mask ->
  match fork ~mask ~keeping f with
  | worker -> Ok (workers := worker :: !workers)
  | exception Unix.Unix_error (error, _, _) -> Error (Unix.error_message error)
  (* OCaml 5 refuses once the program has had a second domain. *)
  | exception Failure reason -> Error reason

let running = List.filter (fun worker -> not worker.is_stopped)

let await ~deadline workers =
  let workers = running workers in
  Link.await_input ~deadline (List.map (fun worker -> worker.link) workers)
  |> Option.map (fun link -> List.find (fun worker -> worker.link == link) workers)

let result { link; _ } =
  let deadline = Unix.gettimeofday () +. reading_seconds in
  try Some (Capnp.read_frame (Link.read link ~deadline))
  with Link.Gone | Link.Late | Capnp.Malformed _ -> None

let rec reap pid =
  match Unix.waitpid [] pid with
  | exception Unix.Unix_error (EINTR, _, _) -> reap pid
  | _ | (exception Unix.Unix_error _) -> ()

let stop workers =
  let kill worker =
    worker.is_stopped <- true;
    Link.close worker.link;
    try Unix.kill worker.pid Sys.sigkill with Unix.Unix_error _ -> () in
  match running workers with
  | [] -> ()
  | workers ->
    uninterrupted @@ fun _ ->
    List.iter kill workers;
    List.iter (fun worker -> reap worker.pid) workers
