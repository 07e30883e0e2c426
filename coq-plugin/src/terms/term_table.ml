module Table = Hashtbl.Make (struct
    type t = int

    let equal = Int.equal
    let hash address = address lxor (address lsr 13)
  end)

type 'a t = (Constr.t * 'a) Table.t

let create () = Table.create 64

let find table term =
  match Table.find_opt table (Proxima_native.address term) with
  | Some (known, value) when known == term -> Some value
  | _ -> None

let add table term value = Table.replace table (Proxima_native.address term) (term, value)

let trim table = if Table.length table > 100_000 then Table.reset table
