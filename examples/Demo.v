(* `make demo` compiles this file. Each synth prints the proof that it found. *)
From Proxima Require Import Synth.
Require Import List Arith.
Import ListNotations.

(* From what the standard library taught it. *)
Lemma length_snoc : forall A (l : list A) x, length (l ++ [x]) = S (length l).
Proof. synth. Qed.

Lemma Forall_tail : forall A (P : A -> Prop) x l, Forall P (x :: l) -> Forall P l.
Proof. synth. Qed.

(* From a proof that stands just above. *)
Fixpoint sum (l : list nat) := match l with [] => 0 | x :: r => x + sum r end.
Fixpoint product (l : list nat) := match l with [] => 1 | x :: r => x * product r end.

Lemma sum_app : forall l m, sum (l ++ m) = sum l + sum m.
Proof. induction l; intros; simpl; [| rewrite IHl]; ring. Qed.

Lemma product_app : forall l m, product (l ++ m) = product l * product m.
Proof. synth. Qed.

(* With a theorem that stands above. *)
Lemma sum_twice : forall l, sum (l ++ l) = sum l + sum l.
Proof. synth. Qed.
