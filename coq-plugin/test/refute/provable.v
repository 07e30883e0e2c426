(* Goals that look false to a careless test. RefutationTest puts a synth in place of each [test],
   and expects that none is called false. Each has its proof. *)
Require Import List Arith Lia Bool Permutation Relations.
Import ListNotations.
Ltac test := idtac.

(* Hypotheses that no values meet. *)
Goal forall n, n < 0 -> 1 = 2. test. lia. Qed.
Goal forall n, n = S n -> 1 = 2. test. lia. Qed.
Goal forall n m, n = S m -> m = n + 0 -> 1 = 2. test. lia. Qed.
Goal forall n m, S m <= n -> n <= m -> 1 = 2. test. lia. Qed.
Goal (forall n, n < 100000) -> 1 = 2. test. intros H. destruct (Nat.lt_irrefl _ (H _)). Qed.
Goal (forall n, n * n <> 4900) -> 1 = 2. test. intros H. now destruct (H 70). Qed.
Goal (forall f : nat -> nat, f 9 = f 10 -> f 10 = f 11) -> false = true.
test. intros H. discriminate (H (fun n => n - 10) eq_refl). Qed.
Goal (forall (A : Type) (l : list A), NoDup l -> length l < 9) -> 1 = 2.
test. intros H. specialize (H _ _ (seq_NoDup 9 0)). simpl in H. lia. Qed.

(* Empty types, also of variables that the conclusion does not mention. *)
Inductive endless := again : endless -> endless.
Inductive index : nat -> Set := first n : index (S n).
Goal forall e : Empty_set, 1 = 2. test. intros []. Qed.
Goal forall e : endless, 1 = 2. test. intros e. induction e; auto. Qed.
Goal forall p : nat * Empty_set, fst p = 7. test. intros [n []]. Qed.
Goal forall l : list Empty_set, l = []. test. now intros [|[]]. Qed.
Goal forall f : nat -> Empty_set, 1 = 2. test. intros f. destruct (f 0). Qed.
Goal forall f : forall A : Type, A, 1 = 2. test. intros f. apply f. Qed.
Goal forall n (i : index n), n <> 0. test. now intros n []. Qed.
Goal forall x : {n | n < 0}, proj1_sig x = 1. test. intros [n H]. lia. Qed.
Goal forall (A : Type) (a : A), (A -> False) -> 1 = 2. test. tauto. Qed.
Goal ~ exists e : endless, True. test. intros [e _]. induction e; auto. Qed.

(* Witnesses and derivations beyond the bounds. *)
Goal exists n, n * n = 4900. test. now exists 70. Qed.
Goal exists f : nat -> nat, f 20 = 1 /\ f 21 = 0 /\ f 22 = 1. test. now exists (fun n => if n =? 21 then 0 else 1). Qed.
Goal exists A : Type, exists l : list A, NoDup l /\ length l = 40.
test. exists nat, (seq 0 40). split; [apply seq_NoDup | reflexivity]. Qed.
Inductive reaches : nat -> Prop := arrived : reaches 3000 | onward n : reaches (S n) -> reaches n.
Goal reaches 0. test. assert (H : forall k, reaches k -> reaches 0) by (induction k; auto using onward). exact (H _ arrived). Qed.
Goal forall n m, clos_refl_sym_trans _ (fun a b => b = S a) n m -> clos_refl_sym_trans _ (fun a b => b = S a) m n.
test. intros. now apply rst_sym. Qed.
Goal forall l m : list nat, Permutation (l ++ m) (m ++ l). test. apply Permutation_app_comm. Qed.

Definition holds_next (P : nat -> Prop) n := P (S n).
Inductive only_one : nat -> Prop := at_one : holds_next only_one 0.
Goal only_one 1. test. exact at_one. Qed.

(* Evaluation that does not end in time. *)
Fixpoint ackermann m := match m with 0 => S | S k => fun n => Nat.iter (S n) (ackermann k) 1 end.
Goal forall n, ackermann (5 + n) 5 + 0 = ackermann (5 + n) 5. test. intros. apply Nat.add_0_r. Qed.

(* Sections. Their definitions hide the variables. *)
Section Hidden.
  Variable v : nat.
  Definition same := v.
  Let alias := v.
  Goal same = v /\ alias = v. test. now split. Qed.
  Goal v = S same -> 1 = 2. test. unfold same. lia. Qed.
  Goal v = S alias -> 1 = 2. test. unfold alias. lia. Qed.
  Goal forall n, n = S same -> v = S n -> 1 = 2. test. unfold same. lia. Qed.
  Hypothesis absurd : v < v.
  Goal 1 = 2. test. lia. Qed.
End Hidden.
Goal forall n, let m := n in n = S m -> 1 = 2. intros n m. test. unfold m. lia. Qed.

(* Existential variables. *)
Goal exists n, n = 5. eexists. test. reflexivity. Qed.
Goal exists n, n = 5 -> 1 = 2. eexists. intros H. test. instantiate (1 := 0) in H. discriminate. Qed.

(* Coinduction, and equality of types, functions and proofs. *)
CoInductive stream := cons : nat -> stream -> stream.
CoInductive forever : nat -> Prop := go n : forever n -> forever n.
CoFixpoint zeros := cons 0 zeros.
Goal forever 0. test. cofix H. now constructor. Qed.
Goal forall s : stream, exists n t, s = cons n t. test. intros [n t]. eauto. Qed.
Goal (forall s : stream, False) -> 1 = 2. test. intros H. destruct (H zeros). Qed.
Goal bool = unit :> Set -> 1 = 2.
test. intros E. assert (H : forall a b : bool, a = b) by (rewrite E; now intros [] []). discriminate (H true false). Qed.
Goal (fun n : nat => n) = (fun n => n - 1 + min n 1 + (n - 70)) -> 1 = 2.
test. intros E. discriminate (f_equal (fun f => f 71) E). Qed.
Definition opaque : {n | n = 3}. Proof. now exists 3. Qed.
Goal proj1_sig opaque = 3. test. apply (proj2_sig opaque). Qed.

(* Axioms. *)
Axiom irrelevance : forall (P : Prop) (p q : P), p = q.
Goal or_introl I = or_intror I. test. apply irrelevance. Qed.
Goal exist (fun _ => True \/ True) 0 (or_introl I) = exist _ 0 (or_intror I). test. now rewrite (irrelevance _ (or_introl I) (or_intror I)). Qed.
Axiom extensionality : forall (A B : Type) (f g : A -> B), (forall a, f a = g a) -> f = g.
Goal (fun b => negb (negb b)) = (fun b => b). test. apply extensionality. now intros []. Qed.
Goal @inl Empty_set Empty_set = @inr Empty_set Empty_set. test. apply extensionality. intros []. Qed.
Axiom same_propositions : forall P Q : Prop, P <-> Q -> P = Q.
Goal (1 = 2) = False. test. now apply same_propositions. Qed.
Module Interval.
  Private Inductive interval := zero | one.
  Axiom segment : zero = one.
End Interval.
Goal Interval.zero = Interval.one. test. apply Interval.segment. Qed.
Parameter secret : nat -> Prop.
Axiom secret_zero : forall n, secret n -> n = 0.
Goal forall n, secret n -> n = 0. test. apply secret_zero. Qed.
Parameter carrier : Type.
Axiom no_element : carrier -> False.
Goal forall c : carrier, 1 = 2. test. intros c. destruct (no_element c). Qed.
Module Type Contradictory.
  Parameter size : nat.
  Axiom small : size < 2.
  Axiom large : size > 2.
End Contradictory.
Module Use (C : Contradictory).
  Goal C.size <> 2. test. pose proof C.small. lia. Qed.
  Goal False. test. pose proof C.small. pose proof C.large. lia. Qed.
End Use.
