type t = { env : Environ.env; frozen : Compat.frozen }

let save () = { env = Global.env (); frozen = Compat.freeze () }

let env state = state.env

let is_current state = Global.env () == state.env

let restore state = if not (is_current state) then Compat.unfreeze state.frozen

let undoing f =
  let before = save () in
  Fun.protect f ~finally:(fun () -> restore before)
