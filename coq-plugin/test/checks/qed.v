(* What synth accepts, Qed accepts. A bad script in a cache is refused, and then searched. *)
From Proxima Require Import Synth.
Set Proxima Timeout 1.

Ltac quit := admit.
Ltac leave := give_up.
Goal 1 = 2.
Proof.
  Fail synth with cache (quit).
  Fail synth with cache (leave).
  Fail synth with cache (shelve).
  Fail synth with cache (exact_no_check I).
  Fail synth with cache (vm_cast_no_check (eq_refl 1)).
  Fail synth with cache (change_no_check True; exact I).
  Fail synth with cache (abstract (exact_no_check I)).
Abort.

Inductive void : Set := more : void -> void.
Goal exists v : void, True. Proof. Fail synth with cache (eexists; exact I). Abort.
Goal exists v : void, v = v. Proof. eexists. Fail synth. Abort.

Goal forall n : nat, n = 0. Proof. Fail synth with cache (fix IH 1; exact IH). Abort.
Goal forall n : nat, n = 0. Proof. fix IH 1. Fail synth. Abort.
Goal forall n : nat, n = 0. Proof. Fail synth with cache (abstract (fix IH 1; exact IH)). Abort.
Goal forall n : nat, n = 0. Proof. Fail fix IH 1; synth. Fail abstract (fix IH 1; synth). Abort.
Fail Definition round : forall n : nat, n = 0 := ltac:(fix IH 1; synth).
Goal forall n : nat, n = 0.
Proof. fix IH 1 with (IH' (n : nat) {struct n} : n = 0). Fail synth. Abort.
Fixpoint loop (n : nat) : n = 0. Proof. Fail synth. Abort.
Lemma ping (n : nat) : n = 0 with pong (n : nat) : n = 0. Proof. Fail synth. Abort.
Goal forall n : nat, n = 0 /\ True.
Proof. fix IH 1. intro n. split. Fail synth with cache (apply IH). Abort.
Fail Definition spin : forall n : nat, n = 0 := ltac:(synth with cache (fix IH 1; exact IH)).

CoInductive never : Prop := again : False -> never -> never.
Goal never. Proof. Fail synth with cache (cofix IH; exact IH). Abort.
Goal never. Proof. cofix IH. Fail synth. Abort.

Goal forall n : nat, n + 0 = n.
Proof. fix IH 1. intros [| m]; [reflexivity | simpl]. synth 30. Qed.

Universe small.
(* Without a solver, a refused cache fails at once. *)
Set Proxima Solver "none".
Definition big : Type@{small}.
Proof.
  Fail synth 30 with cache (exact_no_check Type@{small}).
  synth 30 with cache (exact_no_check nat).
Defined.
Polymorphic Definition unrelated@{u v |} (A : Type@{u}) : Type@{v}.
Proof. Fail synth 30 with cache (exact A). synth 30 with cache (exact nat). Defined.
Lemma closed@{u} (A : Type@{u}) : True /\ True.
Proof. split. { Fail synth 30 with cache (pose Type; split). split. } split. Qed.
Polymorphic Lemma private@{u} (A : Type@{u}) : True.
Proof. synth 30 with cache (pose Type; split). Qed.
Lemma extensible@{u +} (A : Type@{u}) : True.
Proof. synth 30 with cache (pose Type; split). Qed.
Unset Proxima Solver.

Section Declared.
  Variable P : Prop.
  Hypothesis p : P.
  Lemma through : P. Proof. exact p. Qed.
  Lemma outside : P.
  Proof using.
    Fail synth.
    Fail synth with cache (exact through).
    Fail synth with cache (abstract (exact p)).
  Abort.
  Lemma inside : P. Proof using p. synth 30. Qed.
End Declared.

(* The scheme and the subproof of a script that fails must not be missed by the one that works. *)
Inductive same (n : nat) : nat -> Prop := alike : same n n.
Goal forall n m, same n m -> same m n.
Proof. synth 30 with cache (intros n m H; rewrite H; abstract (constructor); fail). Qed.
Goal forall n m, same n m -> same m n.
Proof. synth 30 with cache (intros n m H; rewrite H; abstract (constructor); [| ]). Qed.
Lemma set_aside : forall n m, same n m -> same m n.
Proof. intros n m H. rewrite H. abstract constructor. Qed.
Lemma found_aside : forall n m, same n m -> same m n /\ same m n.
Proof. synth 30. Defined.
