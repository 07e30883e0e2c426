let keys = [ [ "Lia"; "Cache" ]; [ "Nia"; "Cache" ]; [ "Nra"; "Cache" ] ]

let set value key = Goptions.set_bool_option_value_gen ~locality:OptLocal key value

let without f =
  let used = List.filter Compat.is_set keys in
  List.iter (set false) used;
  Util.try_finally f () (List.iter (set true)) used
