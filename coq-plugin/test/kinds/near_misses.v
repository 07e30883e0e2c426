(* Goals that a premise fits only after a part of them has been changed. *)
From Proxima Require Import Synth.
Require Import Lia Setoid.
Open Scope list_scope.

Fixpoint mark (l : list nat) := match l with nil => nil | _ :: l => 0 :: mark l end.

Goal forall (f : nat -> nat) a b, f (a + 2 * b) <= 3 -> f (b + a + b) < 5.
Proof. synth. Qed.

Goal forall (f : nat -> nat) a b, b <= 1 <= b -> f (a + 1) <= 3 -> f (b + a) < 5.
Proof. synth. Qed.

Goal forall (P : nat -> Prop) a b, a <= b <= a -> P a -> P b.
Proof. synth. Qed.

Goal forall f : nat -> list nat, length (mark (f 3)) = length (f 3).
Proof. synth. Qed.

Goal forall (f : nat -> nat) n, ((forall l, mark (mark l) = mark l) -> 2 * f n < 7) -> f n + 1 < 5.
Proof. synth. Qed.
