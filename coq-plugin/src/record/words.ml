type word = { text : string; is_name : bool; spaced : bool; start : int; stop : int }
type t = word list

(* Looking ahead is quadratic in Coq's streams. *)
let longest_sentence = 600

let spelling : Tok.t -> string = function
  | QUOTATION (opening, content) -> opening ^ content
  | token -> Compat.token_text token

(* A bullet, a brace or "2: {" has no period, and reading on would make an interactive Coq wait. *)
let opens_block (token : Tok.t) reversed =
  match token, reversed with
  | (BULLET _ | KEYWORD ("{" | "}")), [] -> true
  | KEYWORD "{", { text = ":"; _ } :: selector ->
    (match List.rev selector with
     | { text = "all"; _ } :: [] -> true
     | first :: _ -> not first.is_name
     | [] -> false)
  | _ -> false

let append (token : Tok.t) (start, stop) reversed =
  match token, reversed with
  | FIELD field, last :: before when last.is_name && last.stop = start ->
    { last with text = last.text ^ "." ^ field; stop } :: before
  | _ ->
    let spaced = match reversed with last :: _ -> last.stop < start | [] -> false in
    let is_name = match token with IDENT _ -> true | _ -> false in
    { text = spelling token; is_name; spaced; start; stop } :: reversed

let ahead tokens =
  let rec read index reversed =
    match Compat.peek tokens index with
    | Tok.KEYWORD ("." | "...") | EOI -> List.rev reversed
    | token when index >= longest_sentence || opens_block token reversed -> []
    | token -> read (index + 1) (append token (Compat.span tokens index) reversed) in
  read 0 []

let within location words =
  match location, List.rev words with
  | Some { Loc.bp; ep; _ }, last :: _ when ep <= last.stop ->
    List.filter (fun word -> bp <= word.start && word.stop <= ep) words
  | _ -> []

let around_assert ({ bp; ep; _ } : Loc.t) words =
  let before, rest = List.partition (fun word -> word.start < bp) words in
  let opening =
    match List.rev before with
    | bracket :: ({ text = "proof"; _ } as proof) :: pose :: _ -> [ pose; proof; bracket ]
    | bracket :: verb :: _ -> [ verb; bracket ]
    | _ -> [] in
  let count character word = List.length (String.split_on_char character word.text) - 1 in
  let rec take depth = function
    | word :: rest when word.stop <= ep || depth > 0 -> word :: take (depth + count '(' word - count ')' word) rest
    | _ -> [] in
  take 0 (opening @ rest)

let names = List.filter_map (fun word -> if word.is_name then Some word.text else None)

let single text = [ { text; is_name = true; spaced = false; start = 0; stop = 0 } ]

let to_string words =
  let written i word = if word.spaced && i > 0 then " " ^ word.text else word.text in
  String.concat "" (List.mapi written words)
