(* Goals whose proofs need a term. *)
From Proxima Require Import Synth.
Require Import List Lia ZArith.

Goal forall a b : nat, exists c, c = 2 * a + b + 1 /\ a < c.
Proof. synth. Qed.

Goal forall a b p q : Z, (a = 3 * p -> b = 3 * q + 1 -> exists r, a * b = 3 * r)%Z.
Proof. synth. Qed.

Goal forall (A : Type) (x : A) l, In x l -> exists l1 l2, l = l1 ++ x :: l2.
Proof. synth. Qed.

Section Occurrences.
  Variables (T : Type) (op : T -> T -> T) (R : T -> T -> Prop).
  Hypothesis commutes : forall a b, op a b = op b a.

  Goal forall a b c d, R (op a b) (op d c) -> R (op a b) (op c d).
  Proof using commutes. synth. Qed.
End Occurrences.
