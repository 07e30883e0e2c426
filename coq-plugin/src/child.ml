type t = {
  pid : int;
  parent : int;
  socket : Unix.file_descr;
  printed : Unix.file_descr;
  mutable ended : bool;
}

exception Gone
exception Late

let start command =
  let socket, its_socket = Unix.socketpair ~cloexec:true PF_UNIX SOCK_STREAM 0 in
  let printed, its_output = Unix.pipe ~cloexec:true () in
  (* Nobody reads its output until it ends, and a full pipe must not stop it. *)
  List.iter Unix.set_nonblock [ socket; printed; its_output ];
  let pid =
    Fun.protect (fun () -> Proxima_native.launch command its_socket its_output)
      ~finally:(fun () -> List.iter Unix.close [ its_socket; its_output ]) in
  { pid; parent = Unix.getpid (); socket; printed; ended = false }

let rec reap child flags =
  match Unix.waitpid flags child.pid with
  | 0, _ -> ()
  | exception Unix.Unix_error (EINTR, _, _) -> reap child flags
  | _ | (exception Unix.Unix_error _) -> child.ended <- true

let is_alive child =
  child.parent = Unix.getpid () && not child.ended && (reap child [ WNOHANG ]; not child.ended)

(* In slices, as an editor interrupts by setting a flag. *)
let wait ~deadline readable writable =
  Control.check_for_interrupt ();
  let left = deadline -. Unix.gettimeofday () in
  if left <= 0. then raise Late;
  try ignore (Unix.select readable writable [] (Float.min left 0.1))
  with Unix.Unix_error (EINTR, _, _) -> ()

let transfer ~move ~wait length =
  let rec from offset =
    if offset < length then
      match move offset (length - offset) with
      | 0 -> raise Gone
      | count -> from (offset + count)
      | exception Unix.Unix_error ((EAGAIN | EWOULDBLOCK | EINTR), _, _) -> wait (); from offset
      | exception Unix.Unix_error _ -> raise Gone in
  from 0

let write child ~deadline data =
  let on_broken_pipe = Sys.signal Sys.sigpipe Signal_ignore in
  Util.try_finally
    (transfer ~move:(Unix.single_write_substring child.socket data)
       ~wait:(fun () -> wait ~deadline [] [ child.socket ]))
    (String.length data) (Sys.set_signal Sys.sigpipe) on_broken_pipe

let read child ~deadline length =
  let data = Bytes.create length in
  transfer ~move:(Unix.read child.socket data) ~wait:(fun () -> wait ~deadline [ child.socket ] [])
    length;
  Bytes.unsafe_to_string data

let stop child ~patience =
  let deadline = Unix.gettimeofday () +. patience in
  while is_alive child && Unix.gettimeofday () < deadline do Unix.sleepf 0.005 done;
  if is_alive child then begin
    Unix.kill child.pid Sys.sigkill;
    reap child []
  end;
  let text = Bytes.create 600 in
  let length = try Unix.read child.printed text 0 (Bytes.length text) with Unix.Unix_error _ -> 0 in
  List.iter Unix.close [ child.socket; child.printed ];
  String.trim (Bytes.sub_string text 0 length)
