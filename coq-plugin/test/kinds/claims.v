(* Goals whose induction gets stuck without a claim that has an induction of its own. *)
From Proxima Require Import Synth.
Require Import Lia.
Open Scope list_scope.

Fixpoint turn {A} (l : list A) := match l with nil => nil | x :: r => turn r ++ x :: nil end.

Goal forall A (l : list A), turn (turn l) = l.
Proof. synth. Qed.

Fixpoint total l := match l with nil => 0 | x :: r => x + total r end.

Goal forall l, total (turn l) = total l.
Proof. synth. Qed.
