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

(* before 9.0 *)
let check_guards ~copy:_ sigma terms = List.iter (Inductiveops.control_only_guard (Global.env ()) sigma) terms
let check_universes ~opaque ~copy =
  ignore (Declare.Proof.close_proof ~opaque ~keep_body_ucst_separate:false (copy Fun.id))

(* since 9.0 *)
(* The fixpoint around a recursive theorem is made only when its proof ends. *)
let check_guards ~copy _ _ = Declare.Proof.control_only_guard (copy ())
(* Universes are checked only as the theorem is declared, just before the kernel sees it. So the copy
   gets a statement that the kernel refuses at once. *)
let check_universes ~opaque ~copy =
  let ill_typed statement = EConstr.(mkLetIn (anonR, mkProp, mkProp, statement)) in
  let proof = Declare.Proof.close_proof ~opaque ~keep_body_ucst_separate:false (copy ill_typed) in
  let before = freeze () in
  Fun.protect ~finally:(fun () -> unfreeze before) (fun () ->
      try ignore (Declare.Proof.save_lemma_admitted_delayed ~pm:Declare.OblState.empty ~proof)
      with Type_errors.TypeError _ -> ())

(* before 9.3 *)
let never_evaluate wit =
  let tag = Geninterp.val_tag (Genarg.topwit wit) in
  Geninterp.register_interp0 wit (fun _ value -> Ftactic.return (Geninterp.Val.inject tag value))
let tactic_of_value = Tacinterp.tactic_of_value

(* since 9.3 *)
let never_evaluate wit = Tacinterp.Register.register_interp0 wit (fun _ -> Ftactic.return)
let tactic_of_value scope value =
  Tacinterp.tactic_of_value scope (Option.get (Taccoerce.Value.to_tacvalue value))

(* before 9.2 *)
let ltac_definitions () = Names.KNmap.bindings (Tacenv.ltac_entries ())

(* since 9.2 *)
let ltac_definitions () = Names.KerName.Map.bindings (Tacenv.ltac_entries ())
