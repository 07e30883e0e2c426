type t = { socket : Unix.file_descr; owner : int }

exception Gone
exception Late

let of_socket socket =
  Unix.set_nonblock socket;
  { socket; owner = Unix.getpid () }

let pair () =
  let ours, theirs = Unix.socketpair ~cloexec:true PF_UNIX SOCK_STREAM 0 in
  of_socket ours, theirs

let close link = Unix.close link.socket

let is_ready ~seconds readable writable =
  match Unix.select readable writable [] seconds with
  | [], [], _ | (exception Unix.Unix_error (EINTR, _, _)) -> false
  | _ -> true

(* An engine has nothing to say between conversations, so anything to read is the end. *)
let is_open link = link.owner = Unix.getpid () && not (is_ready ~seconds:0. [ link.socket ] [])

(* In slices, as an editor interrupts by setting a flag. *)
let rec wait ~deadline readable writable =
  Control.check_for_interrupt ();
  let left = deadline -. Unix.gettimeofday () in
  if left <= 0. then raise Late;
  if not (is_ready ~seconds:(Float.min left 0.1) readable writable) then
    wait ~deadline readable writable

let reach ~deadline link address =
  (try Unix.connect link.socket address
   with Unix.Unix_error ((EINPROGRESS | EINTR), _, _) -> wait ~deadline [] [ link.socket ]);
  Option.iter (fun error -> raise (Unix.Unix_error (error, "connect", "")))
    (Unix.getsockopt_error link.socket);
  Unix.setsockopt link.socket TCP_NODELAY true

let connect ~deadline ({ ai_family; ai_addr; _ } : Unix.addr_info) =
  match of_socket (Unix.socket ~cloexec:true ai_family SOCK_STREAM 0) with
  | exception Unix.Unix_error (error, _, _) -> Error error
  | link ->
    match reach ~deadline link ai_addr with
    | () -> Ok link
    | exception Unix.Unix_error (error, _, _) -> close link; Error error
    | exception Late -> close link; Error ETIMEDOUT
    | exception e -> close link; raise e

let transfer ~move ~wait length =
  let rec from offset =
    if offset < length then
      match move offset (length - offset) with
      | 0 -> raise Gone
      | count -> from (offset + count)
      | exception Unix.Unix_error ((EAGAIN | EWOULDBLOCK | EINTR), _, _) -> wait (); from offset
      | exception Unix.Unix_error _ -> raise Gone in
  from 0

let write link ~deadline data =
  let on_broken_pipe = Sys.signal Sys.sigpipe Signal_ignore in
  Util.try_finally
    (transfer ~move:(Unix.single_write_substring link.socket data)
       ~wait:(fun () -> wait ~deadline [] [ link.socket ]))
    (String.length data) (Sys.set_signal Sys.sigpipe) on_broken_pipe

let read link ~deadline length =
  let data = Bytes.create length in
  transfer ~move:(Unix.read link.socket data) ~wait:(fun () -> wait ~deadline [ link.socket ] [])
    length;
  Bytes.unsafe_to_string data
