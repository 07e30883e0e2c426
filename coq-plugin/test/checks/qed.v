(* What synth accepts, Qed accepts. The comment after each failure is the reason that it must give. *)
From Proxima Require Import Synth.
Goal True. Proof. synth. Qed.
Set Proxima Effort 2.

Ltac quit := admit.
Ltac leave := give_up.
Goal 1 = 2.
Proof.
  Fail synth with cache (quit). (* it gives up on a goal *)
  Fail synth with cache (leave). (* it gives up on a goal *)
  Fail synth with cache (shelve). (* it leaves an existential variable open *)
  Fail synth with cache (exact_no_check I). (* "I" has type "True" *)
  Fail synth with cache (vm_cast_no_check (eq_refl 1)). (* has type "1 = 1" *)
  Fail synth with cache (change_no_check True; exact I). (* "I" has type "True" *)
  Fail synth with cache (abstract (exact_no_check I)). (* "I" has type "True" *)
Abort.

(* The search meets these proofs by itself. *)
Inductive void : Set := more : void -> void.
Goal exists v : void, v = v.
Proof. eexists. Fail debug synth. (* it leaves an existential variable open *) Abort.
Goal forall n : nat, n = 0.
Proof. fix IH 1. Fail debug synth. (* a recursive call is not guarded *) Abort.
Fixpoint loop (n : nat) : n = 0.
Proof. Fail debug synth. (* a recursive call is not guarded *) Abort.
CoInductive never : Prop := again : False -> never -> never.
Goal never.
Proof. cofix IH. Fail debug synth. (* a recursive call is not guarded *) Abort.
Fail Definition round : forall n : nat, n = 0 :=
  ltac:(fix IH 1; debug synth). (* a recursive call is not guarded *)

(* Without a solver, a refused cache fails at once. *)
Set Proxima Solver "none".
Unset Proxima Timeout.
Goal exists v : void, v = v.
Proof. Fail synth with cache (eexists; reflexivity). (* it leaves an existential variable open *) Abort.
Goal forall n : nat, n = 0.
Proof.
  Fail synth with cache (fix IH 1; exact IH). (* Recursive definition of IH is ill-formed *)
  Fail synth with cache (abstract (fix IH 1; exact IH)). (* Recursive definition of IH is ill-formed *)
  Fail fix IH 1; synth with cache (exact IH). (* a recursive call is not guarded *)
  Fail abstract (fix IH 1; synth with cache (exact IH)). (* a recursive call is not guarded *)
  fix IH 1 with (IH' (n : nat) {struct n} : n = 0).
  Fail synth with cache (exact IH'). (* a recursive call is not guarded *)
Abort.
Lemma ping (n : nat) : n = 0 with pong (n : nat) : n = 0.
Proof. Fail synth with cache (apply pong). (* a recursive call is not guarded *) Abort.
Goal forall n : nat, n = 0 /\ True.
Proof. fix IH 1. intro n. split. Fail synth with cache (apply IH). (* a recursive call is not guarded *) Abort.
Fail Definition spin : forall n : nat, n = 0 :=
  ltac:(synth with cache (fix IH 1; exact IH)). (* Recursive definition of IH is ill-formed *)
Goal never.
Proof. Fail synth with cache (cofix IH; exact IH). (* Recursive definition of IH is ill-formed *) Abort.
Unset Proxima Solver.

Goal forall n : nat, n + 0 = n.
Proof. fix IH 1. intros [| m]; [reflexivity | simpl]. synth. Qed.

Universe small.
Set Proxima Solver "none".
Definition big : Type@{small}.
Proof.
  Fail synth with cache (exact_no_check Type@{small}). (* has type "Type@{small+1}" *)
  synth with cache (exact_no_check nat).
Defined.
Polymorphic Definition unrelated@{u v |} (A : Type@{u}) : Type@{v}.
Proof.
  Fail synth with cache (exact A). (* it needs universes that the theorem does not declare *)
  synth with cache (exact nat).
Defined.
Lemma closed@{u} (A : Type@{u}) : True /\ True.
Proof.
  split.
  Fail synth with cache (pose Type; split). (* it needs universes that the theorem does not declare *)
  all: split.
Qed.
Polymorphic Lemma private@{u} (A : Type@{u}) : True.
Proof. synth with cache (pose Type; split). Qed.
Lemma extensible@{u +} (A : Type@{u}) : True.
Proof. synth with cache (pose Type; split). Qed.
Unset Proxima Solver.

Section Declared.
  Variable P : Prop.
  Hypothesis p : P.
  Lemma through : P. Proof. exact p. Qed.
  Lemma outside : P.
  Proof using.
    Fail synth. (* p is not in Proof using *)
    Set Proxima Solver "none".
    Fail synth with cache (exact through). (* p is not in Proof using *)
    Fail synth with cache (abstract (exact p)). (* p is not in Proof using *)
    Unset Proxima Solver.
  Abort.
  Lemma inside : P. Proof using p. synth. Qed.
End Declared.

(* The scheme and the subproof of a script that fails must not be missed by the one that works. *)
Inductive same (n : nat) : nat -> Prop := alike : same n n.
Goal forall n m, same n m -> same m n.
Proof. synth with cache (intros n m H; rewrite H; abstract (constructor); fail). Qed.
Goal forall n m, same n m -> same m n.
Proof. synth with cache (intros n m H; rewrite H; abstract (constructor); [| ]). Qed.
Lemma set_aside : forall n m, same n m -> same m n.
Proof. intros n m H. rewrite H. abstract constructor. Qed.
Lemma found_aside : forall n m, same n m -> same m n /\ same m n.
Proof. synth. Defined.
