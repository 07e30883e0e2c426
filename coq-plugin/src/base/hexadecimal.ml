let of_bytes bytes =
  let digits = Buffer.create (2 * String.length bytes) in
  String.iter (fun byte -> Printf.bprintf digits "%02x" (Char.code byte)) bytes;
  Buffer.contents digits
