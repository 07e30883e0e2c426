type t = { channel : out_channel; mutable entries : Wire.Mended.t list }

let blank : Wire.Mended.t =
  { verdict = Began; theorem = ""; statement = 0; start = 0; stop = 0; text = ""; error = ""; error_at = 0;
    millis = 0; renames = []; gaps = []; note = ""; infers_variables = false; usage = [] }

(* The command has dropped any line that was cut short. *)
let open_at path =
  let input = open_in_bin path in
  let rec read entries =
    match input_line input with
    | line -> read (Wire.Mended.decode (Hexadecimal.to_bytes line) :: entries)
    | exception End_of_file -> entries in
  let entries = read [] in
  close_in input;
  { channel = open_out_gen [ Open_append; Open_binary ] 0o600 path; entries }

let add log entry =
  let line = Hexadecimal.of_bytes (Wire.Mended.encode entry) in
  log.entries <- entry :: log.entries;
  Printf.fprintf log.channel "%s\n%!" line;
  Printf.printf "\nproxima-mended %s\n%!" line

let earlier log ~start = List.find_opt (fun (entry : Wire.Mended.t) -> entry.start = start) log.entries

let renames log = List.concat_map (fun (entry : Wire.Mended.t) -> entry.renames) log.entries

let is_final ({ verdict; usage; _ } : Wire.Mended.t) =
  match verdict with
  | EngineFailed | Began -> false
  | Unmended -> List.for_all (fun (it : Wire.Usage.t) -> it.faults = []) usage
  | _ -> true
