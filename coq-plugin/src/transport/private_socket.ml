let listen path =
  let socket = Unix.socket ~cloexec:true PF_UNIX SOCK_STREAM 0 in
  try
    Unix.bind socket (ADDR_UNIX path);
    Unix.listen socket 128;
    Some (Link.of_socket socket)
  with Unix.Unix_error _ -> Unix.close socket; None

let within parent f =
  let unique = Random.State.bits (Random.State.make_self_init ()) in
  let folder = Filename.concat parent (Printf.sprintf "proxima%08x" unique) in
  let path = Filename.concat folder "socket" in
  let remove () =
    List.iter (fun (delete, name) -> try delete name with Unix.Unix_error _ -> ())
      [ Unix.unlink, path; Unix.rmdir, folder ] in
  let use () =
    Option.map (fun listener -> Util.try_finally (f path) listener Link.close listener) (listen path) in
  match Unix.mkdir folder 0o700 with
  | () -> Util.try_finally use () remove ()
  | exception Unix.Unix_error _ -> None

(* A socket's path may have only about a hundred bytes, which TMPDIR can exceed. *)
let with_listener f =
  List.find_map (fun parent -> within parent f)
    (List.filter (Fun.negate Filename.is_relative) [ Filename.get_temp_dir_name (); "/tmp" ])
