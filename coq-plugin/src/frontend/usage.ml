let added = ref None

let add usage = added := Option.map (List.cons usage) !added

let during run =
  added := Some [];
  Util.try_finally (fun () -> let result = run () in result, List.rev (Option.get !added)) () (( := ) added) None
