type sentence = { mutable calls : int; mutable successes : Wire.Finish.t list }

let running : sentence option ref = ref None

let lines text = Pp.(v 0 (prlist_with_sep fnl str (String.split_on_char '\n' text)))

let notice (finish : Wire.Finish.t) = Feedback.msg_notice (lines finish.text)

let note_call () = Option.iter (fun sentence -> sentence.calls <- sentence.calls + 1) !running

let success finish =
  match !running with
  | Some sentence -> sentence.successes <- finish :: sentence.successes
  | None -> notice finish

let replacement (place : Loc.t) (finish : Wire.Finish.t) =
  let margin = "\n" ^ String.make (max 0 (place.bp - place.bol_pos)) ' ' in
  String.concat margin (String.split_on_char '\n' finish.pasted)

let during ~calls run =
  let sentence = { calls = 0; successes = [] } and outer = !running in
  let report () =
    running := outer;
    match calls, sentence with
    | [ place ], { calls = 1; successes = [ finish ] } ->
      Compat.offer_fix place ~replacement:(replacement place finish) (lines finish.text)
    | _ -> List.iter notice (List.rev sentence.successes) in
  running := Some sentence;
  Util.try_finally run () report ()
