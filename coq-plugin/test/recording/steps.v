(* RecordingTest lists the steps that each of these proofs leaves. *)
From Proxima Require Import Synth.
Require Coq.Program.Tactics Coq.Classes.Morphisms.

Lemma sequence : forall n : nat, n = n /\ True. Proof. intro n; split; trivial. Qed.
Lemma branches : 1 = 1 /\ True. Proof. split; [reflexivity | exact I]. Qed.
Lemma dispatched : 1 = 1 /\ True. Proof. split. all: [> reflexivity | exact I]. Qed.
Lemma selectors : 1 = 1 /\ True. Proof. split. 2: { exact I. } all: reflexivity. Qed.
Lemma closing : 1 = 1 /\ True. Proof. now split. Qed.
Ltac mine := split; trivial.
Lemma own_ltac : 1 = 1 /\ True. Proof. mine. Qed.
Lemma whole : 1 = 1 /\ True. Proof. repeat (split; trivial). Qed.
Lemma backtracked : False \/ True. Proof. (left + right); exact I. Qed.
Lemma idle : True. Proof. idtac. simpl. Fail exact 0. exact I. Qed.
Lemma undone : True /\ True. Proof. split. Undo. auto. Qed.
Lemma ignored : 1 = 1 /\ True. Proof. split. proxima ignore reflexivity. exact I. Qed.
Lemma cached : 1 = 1 /\ True. Proof. synth with cache (split; [reflexivity | exact I]). Qed.
Lemma with_end : True /\ True. Proof with exact I. split... Qed.
Lemma shelved : exists n : nat, n = n. Proof. eexists. reflexivity. Unshelve. exact 0. Qed.
Lemma commented : True. Proof. exact (* obviously. *)   I. Qed.
Lemma claims : True /\ True.
Proof.
  assert (H : (0 = 0)); [reflexivity | pose proof (K := H)].
  enough (L : True) by (split; exact L). assert (M : True) by exact (I). exact M.
Qed.
Definition transparent : nat. Proof. exact 1. Defined.

Lemma aborted : True. Proof. exact I. Abort.
Lemma admitted : True. Proof. exact I. Admitted.
Lemma given_up : True /\ True. Proof. split. exact I. admit. Admitted.
Unset Proxima Record.
Lemma unrecorded : True. Proof. exact I. Qed.
Set Proxima Record.

Section Outer.
  Variable n : nat.
  Let local : n = n. Proof. reflexivity. Qed.
  Lemma in_section : n = n. Proof. exact local. Qed.
End Outer.
Module Type Empty. End Empty.
Module Sealed : Empty. Lemma in_module : True. Proof. split. Qed. End Sealed.
Module Functor (E : Empty). Lemma in_functor : True. Proof. trivial. Qed. End Functor.
Module Applied := Functor Sealed.

Obligation Tactic := idtac.
Program Definition positive : {n : nat | 0 < n} := 1.
Next Obligation. constructor. Qed.
Class Small (n : nat) := small : n <= 2.
#[local] Instance instance : Small 2. Proof. apply le_n. Qed.
Lemma ping (n : nat) : n = n with pong (n : nat) : True. Proof. reflexivity. exact I. Qed.
Polymorphic Lemma polymorphic (A : Type) (a : A) : a = a. Proof. reflexivity. Qed.
Lemma set_aside : True. Proof. abstract exact I. Qed.

Set Nested Proofs Allowed.
Lemma outer : True /\ True.
Proof. split. exact I. Lemma inner : 1 = 1. Proof. reflexivity. Qed. trivial. Qed.

Require Import ssreflect.
Lemma ssr_by : 1 = 1 /\ True. Proof. by split. Qed.
Lemma ssr_first : 1 = 1 /\ True. Proof. split; first reflexivity. exact: I. Qed.
Lemma ssr_last : 1 = 1 /\ True. Proof. split; last exact: I. by []. Qed.
