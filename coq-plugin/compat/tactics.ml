(* before 9.2 *)
type polymorphism = bool
let monomorphic = false
let side_effects sigma = (Evd.eval_side_effects sigma).seff_private
let declare_side_effects _ = ()

(* since 9.2 *)
type polymorphism = PolyFlags.t
let monomorphic = PolyFlags.default
let side_effects sigma = Evd.seff_private (Evd.eval_side_effects sigma)
let declare_side_effects sigma =
  if not (Safe_typing.is_empty_private_constants (side_effects sigma)) then
    Global.Internal.reset_safe_env (Evd.get_senv_side_effects (Evd.eval_side_effects sigma))

(* before 9.1 *)
let apply ~name ~poly tactic view =
  let (), view, safe, _ = Proofview.apply ~name ~poly (Global.env ()) tactic view in
  view, safe

(* since 9.1 *)
let apply ~name ~poly tactic view =
  let (), view, _, safe, _ = Proofview.apply ~name ~poly (Global.env ()) tactic view in
  view, safe
