(* Closing a proof checks no types, so anything can fill the holes of an unfinished one. *)
let rec filled sigma term =
  if EConstr.isEvar sigma term then EConstr.mkProp else EConstr.map sigma (filled sigma) term

(* [Qed] lets a polymorphic proof keep universes to itself, and [Defined] does not. Which of them
   will come is a guess. *)
let likely_ending sigma statement : Vernacexpr.opacity_flag =
  if Compat.is_proposition (Global.env ()) sigma statement then Opaque else Transparent

let holds sigma (term, statement) =
  let universes = Compat.universes sigma in
  match
    Proofs.close_copy ~opaque:(likely_ending sigma statement) universes ~term:(filled sigma term)
      ~statement:(filled sigma statement)
  with
  | () -> true
  | exception e when CErrors.noncritical e -> false

let are_kept ~before ~after =
  Compat.universes before == Compat.universes after
  || List.for_all (fun theorem -> holds after theorem || not (holds before theorem))
    (Proofs.theorems before)
