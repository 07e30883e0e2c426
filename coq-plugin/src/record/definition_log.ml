let path = Sys.getenv_opt "PROXIMA_DESCRIBE"

(* Outside Coq's state: each part is a change to the one before, whatever happened between. *)
let snapshot = ref Inventory.empty
let parts : Wire.Described.t list ref = ref []

let note ~proofs =
  if Option.has_some path then begin
    let now, changes = Inventory.changes !snapshot in
    snapshot := now;
    parts := { changes with proofs } :: !parts
  end

let loaded () =
  let names = Option.default "" (Sys.getenv_opt "PROXIMA_DESCRIBE_LIBRARIES") in
  List.map (Inventory.describe (Inventory.take ()))
    (List.filter (( <> ) "") (String.split_on_char ' ' names))

let save ~proofs =
  Option.iter (fun path ->
      note ~proofs;
      Files.write path
        (Wire.Descriptions.encode
           { version = Wire.descriptions_version; parts = loaded () @ List.rev !parts }))
    path
