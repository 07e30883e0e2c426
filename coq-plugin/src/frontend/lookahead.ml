let entry name accepts =
  Compat.entry ("proxima_" ^ name) (fun stream -> if accepts stream then Some () else None)

(* Reads no further than the first difference, as an interactive Coq would wait for more. *)
let rec has stream index : Tok.t list -> bool = function
  | [] -> true
  | token :: rest -> Compat.peek stream index = token && has stream (index + 1) rest

let is_taken name =
  match Tacenv.locate_tactic (Libnames.qualid_of_string name) with
  | tactic -> not (Tacenv.is_ltac_for_ml_tactic tactic)
  | exception Not_found -> false

let starts_with names stream =
  has stream 0 (List.map (fun name -> Tok.IDENT name) names) && not (is_taken (List.hd names))

let words names = entry (List.hd names) (starts_with names)

let with_cache : Tok.t list = [ KEYWORD "with"; IDENT "cache"; KEYWORD "(" ]
let cache = entry "cache" (fun stream -> has stream 0 with_cache)

let synth =
  entry "synth" (fun stream ->
      starts_with [ "synth" ] stream
      && match Compat.peek stream 1 with
      | NUMBER _ | KEYWORD "using" -> true
      | _ -> has stream 1 with_cache)
