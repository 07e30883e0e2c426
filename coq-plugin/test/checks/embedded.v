(* Places from which no script can be pasted. *)
From Proxima Require Import Synth.
Set Proxima Effort 2.

Ltac finish := intros; synth 300.
Ltac finish_with lemma := synth using lemma.
Goal forall n : nat, n = n. Proof. finish. Qed.
Goal forall n : nat, n = n + 0. Proof. finish_with plus_n_O. Qed.
Goal forall P : Prop, P -> P. Proof. intros P H. synth using H. Qed.
Goal forall P : Prop, P -> P. Proof. intros P H; synth 300 using H, I. Qed.

(* A search that tries [finish] or this hint must not start another. *)
#[local] Hint Extern 5 (_ = _) => synth : core.
Goal 1 = 2. Proof. Fail synth. Abort.
Goal 1 = 2 \/ True. Proof. synth. Qed.

Goal True /\ 1 = 1. Proof. split. par: synth. Qed.
Goal True /\ 1 = 1. Proof. split. synth. Undo. synth. Restart. synth. Qed.
Goal True. Proof. exact I. Fail synth. all: synth. Qed.
Goal True. Proof. first [synth; fail 0 | synth]. Qed.

(* A script's own subproof must not take the name of the one around it. *)
Goal True.
Proof. abstract (synth with cache (abstract exact I)). Qed.
