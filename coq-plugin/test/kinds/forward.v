(* Goals that need instances of a hypothesis or of a lemma. *)
From Proxima Require Import Synth.
Require Import List Lia ZArith.

Goal forall f : nat -> nat, (forall n, f n < f (S n)) -> forall n, 2 + f n <= f (S (S n)).
Proof. synth. Qed.

Goal forall (f : nat -> nat) a b, (forall x, f (f x) = x) -> f a = f b -> a = b.
Proof. synth. Qed.

Goal forall (l m : list nat), length (rev (l ++ m)) <= 2 * length m + length (rev l).
Proof. synth. Qed.

Goal forall x y : Z, (4 * x * y <= (x + y) * (x + y))%Z.
Proof. synth. Qed.
