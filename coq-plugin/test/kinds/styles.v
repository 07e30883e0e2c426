(* Every way to structure, start and end a proof. *)
From Proxima Require Import Synth.

Goal True /\ 1 = 1 /\ 2 = 2.
Proof. split. - synth. - split. { synth. } synth. Qed.

Goal True /\ 1 = 1. Proof. split. 2: { synth. } synth. Qed.
Goal True /\ 1 = 1. Proof. split. all: synth. Qed.
Goal True /\ 1 = 1. Proof. split; [> synth | exact eq_refl]. Qed.
Goal True /\ 1 = 1. Proof. refine (conj ?[a] ?[b]). [b]: { synth. } [a]: synth. Qed.
Goal True /\ 1 = 1. Proof with try exact I. split... synth... Qed.
Goal True /\ 1 = 1. Proof. split; [exact I | abstract synth]. Qed.
Goal True /\ 1 = 1. Proof. split. synth. synth. Save saved.

Lemma transparent : forall b : bool, {b = true} + {b = false}. Proof. synth. Defined.

Class Small (n : nat) := { small : n <= 2 }.
#[local] Instance one_small : Small 1. Proof. synth. Qed.

Inductive even : nat -> Prop := e0 : even 0 | eS n : odd n -> even (S n)
with odd : nat -> Prop := oS n : even n -> odd (S n).
Lemma even_same n (e : even n) : n = n with odd_same n (o : odd n) : n = n.
Proof. synth. synth. Qed.

Section Local.
  Variable n : nat.
  Let same : n = n. Proof. synth. Qed.
  Let again : n + 0 = n + 0. Proof. synth. Defined.
End Local.

Definition in_a_term : 1 = 1 := ltac:(synth).
Definition under_a_binder := fun n : nat => (ltac:(synth) : n = n).
Goal forall n : nat, n = n /\ True. Proof. intro n. exact (@conj (n = n) True ltac:(synth) I). Qed.

Require Coq.Program.Tactics.
Obligation Tactic := idtac.
Program Definition positive : {n : nat | 0 < n} := 1.
Next Obligation. synth. Qed.
Program Definition bounded : {n : nat | n <= 1} := 1.
Solve Obligations with synth.

Require Import Recdef.
Function down (n : nat) {measure (fun n => n) n} : nat := match n with 0 => 0 | S m => down m end.
Proof. synth. Defined.
