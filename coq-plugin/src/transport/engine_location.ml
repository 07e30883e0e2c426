type t = Child of Child.t | Inside | Server of { name : string; token : string }

let ( let* ) = Result.bind

let start_child () =
  let* command = Java.engine_command () in
  let link, socket = Link.pair () in
  Ok (Child (Child.start command socket), link)

let not_inside () =
  Option.default
    "Proxima's engine could not start inside Coq. That needs Linux with glibc. Set Proxima Engine \
     \"child\", which either works or says why."
    (Java.too_old ())

let () = at_exit Proxima_native.skip_destructors

let start_inside () =
  let* library, options = Java.engine_inside () in
  let link, socket = Link.pair () in
  if Proxima_native.run_inside library options socket then Ok (Inside, link)
  else (Link.close link; Error (not_inside ()))

let start ~deadline name =
  match name, Remote.address name with
  | "child", _ -> start_child ()
  | "in-process", _ -> start_inside ()
  | _, Some address ->
    let* token = Remote.token () in
    let* link = Remote.connect ~deadline address in
    Ok (Server { name; token }, link)
  | _, None ->
    Error
      (Printf.sprintf "Proxima has no engine \"%s\". Set Proxima Engine to \"child\", \
                       \"in-process\" or a server's \"host:port\"." name)

let token = function Server { token; _ } -> Some token | Child _ | Inside -> None

let is_remote = function Server _ -> true | Child _ | Inside -> false

let stop = function Child child -> ignore (Child.stop child ~patience:0.) | Inside | Server _ -> ()

let died = "Proxima's engine died. It will start again at the next call."

let explain_loss location ~greeted =
  match location with
  | Server { name; _ } ->
    Printf.sprintf "Proxima lost its connection to %s. Check that \"proxima serve\" runs there; \
                    the next call connects again." name
  | Inside -> if greeted then died else not_inside ()
  | Child child ->
    let said =
      match Child.stop child ~patience:0.1 with "" -> "" | printed -> " It said:\n" ^ printed in
    if greeted then died ^ said
    else
      Option.default
        ("Proxima's engine could not start. Run \"proxima doctor\", or install Proxima again."
         ^ said)
        (Java.too_old ())
