let made_up = [ "_subproof"; "_obligation_"; "Unnamed_thm" ]

let is_internal global =
  let name = Global_names.spelling global in
  List.exists (CString.is_prefix "Private_") (String.split_on_char '.' name)
  || List.exists (fun what -> CString.string_contains ~where:name ~what) made_up
