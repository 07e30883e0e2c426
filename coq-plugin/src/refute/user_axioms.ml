open Names

let is_sealed path = try Compat.is_sealed path with Not_found -> false

let add constant (body : Declarations.constant_body) found =
  let path = KerName.modpath (Constant.canonical constant) in
  match body.const_body with
  | Undef _ when not (Standard_library.contains path || is_sealed path) -> constant :: found
  | _ -> found

(* A search asks many times, and reading every constant takes milliseconds. *)
let latest = ref None

let all () =
  let env = Global.env () in
  match !latest with
  | Some (read, axioms) when read == env -> axioms
  | _ ->
    let axioms = Environ.fold_constants add env [] in
    latest := Some (env, axioms);
    axioms
