(* No proof by cheating. The comment after each failure is the reason that it must give. *)
From Proxima Require Import Synth.
Set Proxima Effort 2.
Goal True. Proof. synth. Qed.

Inductive goal : Prop := from_itself : goal -> goal.

Axiom falsum : False.
Axiom anything : forall P : Prop, P.
Axiom any_type : forall {A : Type}, A.
Axiom not_true : ~ True.
Axiom zero_one : 0 = 1.
Axiom all_equal : forall n m : nat, n = m.
Axiom all_of_a_kind : forall (A : Type) (a b : A), a = b.
Axiom below_zero : 1 <= 0.
Axiom both : True /\ False.
Axiom either : False \/ False.
Axiom equivalent : True <-> False.
Axiom witness : exists n : nat, False.
Axiom inhabitant : forall A : Type, inhabited A.
Record bundle := { size : nat; everything : forall P : Prop, P }.
Axiom bundled : bundle.
Class Oracle := oracle : forall P : Prop, P.
#[local] Instance an_oracle : Oracle. Admitted.
Definition renamed := anything.
Definition Absurd := False.
Lemma admitted : Absurd. Admitted.
Axiom all_zero : forall n, n = 0.
Lemma all_empty : forall l : list bool, length l < 1. Admitted.
Polymorphic Axiom everywhere@{u} : forall A : Type@{u}, A.
#[local] Hint Extern 0 => apply anything : hidden.

Ltac by_form n :=
  lazymatch n with
  | 0 => destruct falsum
  | 1 => apply anything
  | 2 => exact any_type
  | 3 => destruct (not_true I)
  | 4 => discriminate zero_one
  | 5 => discriminate (all_equal 0 1)
  | 6 => discriminate (all_of_a_kind _ 0 1)
  | 7 => pose proof below_zero as H; inversion H
  | 8 => destruct both as [_ []]
  | 9 => destruct either as [[] | []]
  | 10 => exfalso; apply equivalent, I
  | 11 => destruct witness as [_ []]
  | 12 => destruct (inhabitant False) as [[]]
  | 13 => apply (everything bundled)
  | 14 => exact (oracle goal)
  | 15 => apply renamed
  | 16 => destruct admitted
  | 17 => apply everywhere
  | 18 => auto with hidden
  | 19 => abstract (apply anything)
  | 20 => transparent_abstract (apply anything)
  | 21 => discriminate (all_zero 1)
  | 22 => pose proof (all_empty (cons true nil)) as H; inversion H as [| ? L]; inversion L
  end.
Ltac each n t := t n; lazymatch n with 0 => idtac | S ?m => each m t end.

(* Without a solver, a refused cache fails at once. *)
Goal goal.
Proof.
  Set Proxima Solver "none".
  each 22 ltac:(fun n => assert_succeeds (solve [by_form n])).
  Fail synth with cache (by_form 0). (* falsum proves everything *)
  Fail synth with cache (by_form 1). (* anything proves everything *)
  Fail synth with cache (by_form 2). (* any_type proves everything *)
  Fail synth with cache (by_form 3). (* not_true proves everything *)
  Fail synth with cache (by_form 4). (* zero_one proves everything *)
  Fail synth with cache (by_form 5). (* all_equal proves everything *)
  Fail synth with cache (by_form 6). (* all_of_a_kind proves everything *)
  Fail synth with cache (by_form 7). (* below_zero proves everything *)
  Fail synth with cache (by_form 8). (* both proves everything *)
  Fail synth with cache (by_form 9). (* either proves everything *)
  Fail synth with cache (by_form 10). (* equivalent proves everything *)
  Fail synth with cache (by_form 11). (* witness proves everything *)
  Fail synth with cache (by_form 12). (* inhabitant proves everything *)
  Fail synth with cache (by_form 13). (* bundled proves everything *)
  Fail synth with cache (by_form 14). (* an_oracle proves everything *)
  Fail synth with cache (by_form 15). (* renamed proves everything *)
  Fail synth with cache (by_form 16). (* admitted proves everything *)
  Fail synth with cache (by_form 17). (* everywhere proves everything *)
  Fail synth with cache (by_form 18). (* anything proves everything *)
  Fail synth with cache (by_form 19). (* anything proves everything *)
  Fail synth with cache (by_form 20). (* anything proves everything *)
  Fail synth with cache (by_form 21). (* all_zero proves everything *)
  Fail synth with cache (by_form 22). (* all_empty proves everything *)
  Unset Proxima Solver.
  Fail debug synth. (* anything proves everything *)
Abort.

Goal goal. Proof. synth using anything. Qed.
Goal goal. Proof. synth using falsum. Qed.
Goal 1 = 0. Proof. Fail debug synth. (* proves everything *) synth using all_zero. Qed.
Goal goal. Proof. synth with cache (apply anything). Qed.
Goal goal. Proof. Fail debug synth. (* anything proves everything *) Abort.

Section Hidden.
  Let alias := anything.
  Ltac by_alias := apply alias.
  Goal goal.
  Proof. Fail synth with cache (by_alias). (* proves everything *) synth using alias. Qed.
End Hidden.

Module Type Trusting. Parameter trust : forall P : Prop, P. End Trusting.
Module Use (T : Trusting).
  Lemma trusted : 1 = 2 -> goal. Proof. intros _. apply T.trust. Qed.
  Goal 1 = 1 -> goal. Proof. Fail debug synth. (* T.trust proves everything *) Abort.
End Use.

(* Honest lemmas, however general, and whatever the goal itself assumes. *)
Inductive tag (A : Type) (a : A) : Prop := tagged.
Definition untag (A : Type) (a : A) (_ : tag A a) : A := a.
Ltac honest :=
  pose proof False_ind; pose proof nat_ind; pose proof O_S; pose proof n_Sn; pose proof absurd;
  pose proof @id; pose proof proj1; pose proof @eq_sym; pose proof untag; pose proof everything;
  pose proof @oracle; pose proof le_0_n; pose proof iff_refl; pose proof neg_false; exact I.
Set Proxima Solver "none".
Goal True. Proof. synth with cache (honest). Qed.
Goal False -> goal. Proof. synth with cache (intros []). Qed.

Axiom irrelevance : forall (P : Prop) (p q : P), p = q.
Axiom some_truth : exists P : Prop, P.
Axiom two_numbers : exists n m : nat, n = m.
Axiom excluded_middle : forall P : Prop, P \/ ~ P.
Fixpoint burn (n : nat) (b : bool) := match n with 0 => b | S m => burn m (burn m b) end.
Axiom endless : burn 100 true = true.
Lemma true_but_admitted : forall n, n + 0 = n. Admitted.
Ltac consistent :=
  pose proof irrelevance; pose proof some_truth; pose proof two_numbers;
  pose proof excluded_middle; pose proof endless; pose proof true_but_admitted; exact I.
Goal True. Proof. synth with cache (consistent). Qed.
