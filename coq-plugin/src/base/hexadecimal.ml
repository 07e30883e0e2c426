let of_bytes bytes =
  let digits = Buffer.create (2 * String.length bytes) in
  String.iter (fun byte -> Printf.bprintf digits "%02x" (Char.code byte)) bytes;
  Buffer.contents digits

let to_bytes text =
  String.init (String.length text / 2) (fun i -> Char.chr (int_of_string ("0x" ^ String.sub text (2 * i) 2)))
