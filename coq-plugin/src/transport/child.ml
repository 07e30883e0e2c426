type t = { pid : int; parent : int; printed : Unix.file_descr; mutable ended : bool }

let start command input =
  let printed, its_output = Unix.pipe ~cloexec:true () in
  (* Nobody reads its output until it ends, and a full pipe must not stop it. *)
  List.iter Unix.set_nonblock [ printed; its_output ];
  let pid =
    Fun.protect (fun () -> Proxima_native.launch command input its_output)
      ~finally:(fun () -> List.iter Unix.close [ input; its_output ]) in
  { pid; parent = Unix.getpid (); printed; ended = false }

let rec reap child flags =
  match Unix.waitpid flags child.pid with
  | 0, _ -> ()
  | exception Unix.Unix_error (EINTR, _, _) -> reap child flags
  | _ | (exception Unix.Unix_error _) -> child.ended <- true

let is_alive child =
  child.parent = Unix.getpid () && not child.ended && (reap child [ WNOHANG ]; not child.ended)

let stop child ~patience =
  let deadline = Unix.gettimeofday () +. patience in
  while is_alive child && Unix.gettimeofday () < deadline do Unix.sleepf 0.005 done;
  if is_alive child then begin
    Unix.kill child.pid Sys.sigkill;
    reap child []
  end;
  let text = Bytes.create 600 in
  let length = try Unix.read child.printed text 0 (Bytes.length text) with Unix.Unix_error _ -> 0 in
  Unix.close child.printed;
  String.trim (Bytes.sub_string text 0 length)
