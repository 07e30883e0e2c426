(* before 8.20 *)
let category = "proxima"

(* since 8.20 *)
let category = CWarnings.create_category ~name:"proxima" ()

let silent_warning name print =
  let warn = CWarnings.create ~name ~category ~default:Disabled print in
  fun subject -> warn subject

(* before 9.0 *)
let say level text = Feedback.feedback (Message (level, None, text))
let offer_fix _ ~replacement:_ text = say Notice text

(* since 9.0 *)
let say level text = Feedback.feedback (Message (level, None, [], text))
let offer_fix loc ~replacement text =
  Feedback.msg_warning ~loc ~quickfix:[ Quickfix.make ~loc (Pp.str replacement) ] text
