(* A plugin may load the STM as a library, so it counts only if it is part of the program. *)
let is_stm () =
  let stm = Compat.runtime ^ ".stm" in
  Findlib.is_recorded_package stm && Findlib.type_of_recorded_package stm = Record_core
