(* Goals that need a lemma or an opening that no learnt proof shows. *)
From Proxima Require Import Synth.
Require Import Lia.

(* A share of the limit goes into looking for proofs without the axioms. *)
Set Proxima Effort 10.

Module Library.
  Parameter weight : nat -> nat.
  Parameter heavy : nat -> Prop.
  Axiom weight_twice : forall n, weight (weight n) = weight n.
  Axiom heavier : forall n m, heavy n -> n <= m -> heavy m.
End Library.
Import Library.

Goal forall n, heavy (weight n) -> heavy (weight (weight (weight n))).
Proof. synth. Qed.

Goal forall n, heavy n -> heavy (n + n + 3).
Proof. synth. Qed.

Fixpoint count (n sum : nat) := match n with 0 => sum | S n => count n (2 + sum) end.

Goal forall n sum, count n sum = 2 * n + sum.
Proof. synth. Qed.

Fixpoint orbit {A} (next : A -> A) x n := match n with 0 => nil | S n => cons x (orbit next (next x) n) end.

Goal forall A (next : A -> A) x n, length (orbit next x n) = n.
Proof. synth. Qed.

Definition absorbs (f : nat -> nat -> nat) z := forall n, f n z = z.
Definition has_floor f := absorbs f 0.
Parameter meet : nat -> nat -> nat.
Axiom meet_floor : has_floor meet.

Goal forall (P : nat -> Prop) n, P 0 -> P (meet n (meet (weight n) 0)).
Proof. synth. Qed.

Definition reached n := exists m, weight m = n.
Axiom weight_double : forall n, weight (2 * n) = S (weight n).

Goal forall n, reached n -> reached (S n).
Proof. synth. Qed.

(* The script is too long for a line, and stands where some bullets are taken. *)
Parameters first_long_condition second_long_condition : nat -> Prop.
Axiom the_first_long_condition_holds_for_all : forall n, first_long_condition n.
Axiom the_second_long_condition_holds_for_all : forall n, second_long_condition n.

Goal True /\ first_long_condition 1 /\ second_long_condition 2.
Proof.
  split.
  - exact I.
  - synth.
Qed.

Goal (first_long_condition 1 /\ second_long_condition 2) /\ True.
Proof.
  split.
  synth.
  exact I.
Qed.
