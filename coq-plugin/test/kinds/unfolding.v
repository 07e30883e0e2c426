(* The first goals about their definitions, so that no learnt step unfolds these. *)
From Proxima Require Import Synth.
Require Import List Lia.

Definition double n := n + n.
Definition distance a b := (a - b) + (b - a).
Definition snoc (l : list nat) x := l ++ x :: nil.
Record range := { low : nat; high : nat }.
Definition valid r := low r <= high r.
Definition width r := high r - low r.

Goal forall n m, double n = double m -> n = m.
Proof. synth. Qed.

Goal forall a b, distance a b = distance b a.
Proof. synth. Qed.

Goal forall l x, length (snoc l x) = S (length l).
Proof. synth. Qed.

Goal forall r, valid r -> width r + low r = high r.
Proof. synth. Qed.
