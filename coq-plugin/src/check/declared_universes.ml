(* Closing a proof checks no types, so anything can fill the holes of an unfinished one. *)
let rec filled sigma term =
  if EConstr.isEvar sigma term then EConstr.mkProp else EConstr.map sigma (filled sigma) term

(* [Qed] lets a polymorphic proof keep universes to itself, and [Defined] does not. Which of them
   will come is a guess. *)
let likely_ending sigma statement : Vernacexpr.opacity_flag =
  if Compat.is_proposition (Global.env ()) sigma statement then Opaque else Transparent

let holds theorems sigma =
  let copy adapt =
    let finished (theorem : Open_proof.theorem) =
      { theorem with term = filled sigma theorem.term;
                     statement = adapt (filled sigma theorem.statement) } in
    Open_proof.copy (Evd.from_ctx (Compat.universes sigma)) (List.map finished theorems) in
  let opaque = likely_ending sigma (List.hd theorems : Open_proof.theorem).statement in
  match Compat.check_universes ~opaque ~copy with
  | () -> true
  | exception e when e != Sys.Break && e != Control.Timeout -> false

let are_kept ~before ~after =
  Compat.universes before == Compat.universes after
  || match Open_proof.theorems before with
  | [] -> true
  | theorems -> holds theorems after || not (holds theorems before)
