(* Goals whose induction must be prepared. *)
From Proxima Require Import Synth.
Require Import List Lia.

Fixpoint product l := match l with nil => 1 | x :: r => x * product r end.
Fixpoint product_from l a := match l with nil => a | x :: r => product_from r (a * x) end.

Goal forall l, product_from l 1 = product l.
Proof. synth. Qed.

Inductive step : nat * nat -> nat * nat -> Prop :=
| stay s : step s s
| move a b s : step (a, S b) s -> step (S a, b) s.

Goal forall a b c d, step (a, b) (c, d) -> a + b = c + d.
Proof. synth. Qed.

Inductive term := Num (n : nat) | Sum (a b : term).
Inductive value : term -> nat -> Prop :=
| of_num n : value (Num n) n
| of_sum a b m n : value a m -> value b n -> value (Sum a b) (m + n).

Goal forall t m, value t m -> forall n, value t n -> m = n.
Proof. synth. Qed.

Inductive menu := Menu (n : nat) (items : list (bool * menu)).
Fixpoint count m := match m with Menu _ l => S (list_sum (map (fun p => count (snd p)) l)) end.
Fixpoint renumber m :=
  match m with Menu n l => Menu (S n) (map (fun p => (fst p, renumber (snd p))) l) end.

Goal forall m, count (renumber m) = count m.
Proof. synth. Qed.
