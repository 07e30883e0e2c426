(* What is learnt here can be printed only as it was written. *)
From Proxima Require Import Synth.

Inductive café (α : nat) : Prop := crème : café α.
Definition caché α := café α.
Lemma dévoilé : forall α₁, caché α₁. Proof. exact crème. Qed.
Global Opaque caché.
Lemma un : caché 1. Proof. apply (* a. "comment" *) dévoilé. Qed.
Goal forall β, caché β. Proof. synth. Qed.

Inductive sealed : Prop := seal : sealed.
Definition locked := sealed.
Tactic Notation "open" string(key) := exact seal.
Lemma opened : locked. Proof. open "say ""sesame"". (* ; ". Qed.
Global Opaque locked.
Goal locked. Proof. synth. Qed.
