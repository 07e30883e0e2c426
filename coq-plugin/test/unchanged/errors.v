Ltac inner := apply I.
Ltac outer := intros; inner.
Goal forall n : nat, n = 0 /\ True.
Proof.
  reflexivity.
  outer.
  intros; split; [idtac].
  intros; split; [idtac | idtac | idtac].
  intros; split; [> idtac].
  intros; unknown.
  intros; apply unknown.
  intros; fail 1 "stop".
  intros; split; [exact I | exact I].
  intros; split; now idtac.
  3: idtac.
  intros ; ; split.
  intros "open.
  ".
  (fun x => idtac).
  let x := 1 in x.
  match goal with |- False => idtac end.
  intros; match goal with |- False => idtac end.
  intros n; n.
  constr:(1).
  Info 1 intros; split.
  Info 0 idtac; [> idtac | auto].
  Undo 2.
  Set Ltac Backtrace.
  intros; outer.
  Unset Ltac Backtrace.
  progress (idtac; idtac).
  intros; split. all: swap 1 2. all: cycle 1; idtac "a"; let n := numgoals in idtac n.
  2: { exact I. }
  - admit.
Qed.
Admitted.
Goal exists n, n = 1 /\ n = 1.
  eexists; split; [shelve | reflexivity]. Show Existentials. Unshelve. Show Proof.
  (idtac "first" + idtac "second"); fail.
  reflexivity; fail.
  Fail reflexivity; gfail "none".
Qed.
Goal True \/ True. constructor; idtac "branch"; fail. Abort.
Axiom assumed : 1 = 2.
Lemma rests : 2 = 1. Proof. symmetry; abstract exact assumed. Defined.
Print Assumptions rests.
Print rests.
Goal forall n : nat, False. fix IH 1; exact IH. Qed. Abort.
Goal True /\ True. Proof with exact I. split... Qed.
Goal True /\ True. Set Default Goal Selector "!". split; idtac. exact I. 1-2: exact I. Qed.
Print HintDb core.
Require Import ssreflect.
Goal forall n : nat, n = 0 /\ True.
  by move=> n; split.
  move=> n; split; first by [].
  move=> n; split; last first.
  by [].
  by case: n => [|n]; last (idtac; fail).
  case: n => [|n]; [by [] | ].
Abort.
