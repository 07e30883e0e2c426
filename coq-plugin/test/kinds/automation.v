(* Goals that only the file's own tactic or hint database can prove, though no proof has used them. *)
From Proxima Require Import Synth.

Module Type Sealed.
  Parameter secret : nat -> Prop.
  Axiom reveal : forall P : Prop, (secret 7 -> P) -> P.
End Sealed.

Module Uses (Import S : Sealed).
  Ltac open_secret := refine (reveal _ (fun H => _)); assumption.

  Goal secret 7.
  Proof. synth. Qed.
End Uses.
