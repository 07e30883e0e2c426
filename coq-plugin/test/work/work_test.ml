(* The same allocation must count as the very same work, however much came before it. *)

let allocate cells = ignore (Sys.opaque_identity (List.init cells Fun.id))

let work_of cells =
  let start = Work.mark () in
  allocate cells;
  Work.since start

let () =
  let first = work_of 100 in
  if first <= 0. || work_of 200 <= first then failwith "allocation does not count as work";
  for before = 1 to 2000 do
    allocate before;
    if work_of 100 <> first then failwith "equal allocations count as different work"
  done
