type address = { host : string; port : int }

let address text =
  let unbracketed host =
    if CString.is_prefix "[" host && CString.is_suffix "]" host
    then String.sub host 1 (String.length host - 2)
    else host in
  Option.bind (String.rindex_opt text ':') @@ fun colon ->
  let host = unbracketed (String.sub text 0 colon) in
  match int_of_string_opt (String.sub text (colon + 1) (String.length text - colon - 1)) with
  | Some port when host <> "" && 0 < port && port < 65536 -> Some { host; port }
  | _ -> None

let token_file () = Files.in_home ~variable:"XDG_CONFIG_HOME" ~usual:".config" "token"

let token () =
  let found =
    match Sys.getenv_opt "PROXIMA_TOKEN" with
    | None | Some "" -> Files.first_line (token_file ())
    | Some token -> token in
  match String.trim found with
  | "" ->
    Error
      (Printf.sprintf "A Proxima server asks for a token. Set PROXIMA_TOKEN, or copy the server's \
                       token file to %s." (token_file ()))
  | token -> Ok token

let nonce_bytes = 32

let nonce () =
  match Files.read "/dev/urandom" (fun channel -> really_input_string channel nonce_bytes) with
  | "" -> None
  | bytes -> Some (Hexadecimal.of_bytes bytes)

let mac ~token side ~client ~server =
  let side = match side with `Server -> "server" | `Client -> "client" in
  Hmac.sha256 ~key:token (String.concat " " [ "proxima"; side; client; server ])

let connect ~deadline { host; port } =
  let rec first_of cause = function
    | [] ->
      Error
        (Printf.sprintf "Proxima cannot reach a server at %s:%d (%s). Start \"proxima serve\" \
                         there, or Set Proxima Engine \"child\"." host port cause)
    | place :: others ->
      match Link.connect ~deadline place with
      | Ok link -> Ok link
      | Error error -> first_of (Unix.error_message error) others in
  first_of "no such host" (Unix.getaddrinfo host (string_of_int port) [ AI_SOCKTYPE SOCK_STREAM ])
