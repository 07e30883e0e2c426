(* A search declares schemes and subproofs as it goes. [Admitted] keeps Coq's state, so the end of a
   section or a module would trip over whatever the search took back by halves. *)
From Proxima Require Import Synth.
Set Proxima Effort 1.

Section Scheme.
  Lemma dependent : forall (x y : nat) (e : x = y) (P : forall z, x = z -> Prop), P y e.
  Proof. intros. try synth with cache (rewrite <- e; abstract auto). Admitted.
End Scheme.

Section Subproof.
  Variable v : nat.
  Lemma half : v = v /\ False.
  Proof. try synth with cache (split; [abstract reflexivity | idtac]). Admitted.
End Subproof.

Section Trial.
  Lemma tried : forall (x y : nat) (e : x = y) (P : forall z, x = z -> Prop), P y e.
  Proof. proxima_trial 0; admit. Proxima Trial 5 "intros x y e P; rewrite <- e". Admitted.
End Trial.

Module Inner.
  Lemma dependent : forall (x y : bool) (e : x = y) (P : forall z, x = z -> Prop), P x eq_refl.
  Proof. intros. try synth with cache (generalize (P y e); rewrite e; abstract auto). Admitted.
End Inner.
Import Inner.

Goal forall (x y : nat) (e : x = y) (P : forall z, x = z -> Prop), P x eq_refl -> P y e.
Proof. intros. rewrite <- e. assumption. Qed.
