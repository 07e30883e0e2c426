(* False goals. RefutationTest puts a synth in place of each [test], and expects the values in the
   comment after it. *)
Require Import List Arith ZArith Bool String Permutation Sorted.
Import ListNotations.
Open Scope list_scope.
Ltac test := idtac.

(* Numbers and booleans. *)
Goal 2 + 2 = 5. test. (**) Abort.
Goal False. test. (**) Abort.
Goal (2 ^ 64 = 2 ^ 63 + 2 ^ 62)%Z. test. (**) Abort.
Goal forall n, n = 0. test. (* n = 1 *) Abort.
Goal forall n m, n - m + m = n. test. (* n = 0, m = 1 *) Abort.
Goal forall n, n < 100. test. (* n = 100 *) Abort.
Goal forall n, n * n < 100. test. (* n = 10 *) Abort.
Goal forall n, n <> 1234. test. (* n = 1234 *) Abort.
Goal forall n m, m = n + 50 -> n > 1 -> Nat.even m = true. test. (* n = 3, m = 53 *) Abort.
Goal forall a b, a && b = a. test. (* a = true, b = false *) Abort.
Goal forall a b, is_true (a || b) -> is_true a. test. (* a = false, b = true *) Abort.
Goal forall x y : Z, (0 <= x < 256 -> 0 <= y < 256 -> (x + y) mod 256 = x + y)%Z. test. (* x = 1%Z, y = 255%Z *) Abort.
Goal forall a b : N, (b mod 100000 <= 99998 + a)%N. test. (* a = 0%N, b = 99999%N *) Abort.
Goal forall n, n < 100 -> n * n < 49. test. (* n = 7 *) Abort.
Goal forall z, (z < 5)%Z. test. (* z = 5%Z *) Abort.
Goal forall z, Z.abs z = z. test. (* z = (-1)%Z *) Abort.
Goal forall n, (N.pred n < n)%N. test. (* n = 0%N *) Abort.
Goal forall p, (p < p * p)%positive. test. (* p = 1%positive *) Abort.
Goal forall s, String.length s = 0. test. (* s = "a"%string *) Abort.

(* The context, and binders that stand after a hypothesis or behind a definition. *)
Goal forall n, n > 2 -> n * n = 9. intros k Big. test. (* k = 4 *) Abort.
Goal forall n, let m := n + 1 in m <> 3. intros n m. test. (* n = 2 *) Abort.
Goal forall n, 0 < n -> forall m, n * m = m. test. (* n = 2, m = 1 *) Abort.
Definition commutes (f : nat -> nat -> nat) := forall x y, f x y = f y x.
Goal commutes (fun a b => a + 2 * b). test. (* x = 0, y = 1 *) Abort.
Goal True /\ forall k, k <= 1. test. (* k = 2 *) Abort.
Section Variables.
  Variable limit : nat.
  Hypothesis positive : limit > 0.
  Let twice := 2 * limit.
  Definition clamp n := min n twice.
  Goal forall n, clamp n = n. test. (* limit = 1, n = 3 *) Abort.
End Variables.

(* Datatypes. *)
Goal forall l : list nat, rev l = l. test. (* l = [0; 1] *) Abort.
Goal forall (A : Type) (l : list A), rev l = l. test. (* A = bool, l = [true; false] *) Abort.
Goal forall o : option nat, o = None. test. (* o = Some 0 *) Abort.
Goal forall p : nat * nat, fst p <= snd p. test. (* p = (1, 0) *) Abort.
Goal forall x : {n | n > 2}, proj1_sig x = 3. test. (* x = exist (fun n : nat => n > 2) 4 _ *) Abort.
Inductive tree (A : Type) := Node (label : A) (children : forest A)
with forest (A : Type) := Nil | Cons (first : tree A) (others : forest A).
Arguments Node {A}. Arguments Nil {A}. Arguments Cons {A}.
Definition is_leaf {A} (t : tree A) := match t with Node _ Nil => True | _ => False end.
Goal forall t : tree nat, is_leaf t. test. (* t = Node 0 (Cons (Node 0 Nil) Nil) *) Abort.
Record point := { x : nat; y : nat }.
Goal forall p, x p >= y p. test. (* p = {| x := 0; y := 1 |} *) Abort.
Set Primitive Projections.
Record box := { content : nat }.
Unset Primitive Projections.
Goal forall b, content b = 0. test. (* b = {| content := 1 |} *) Abort.
Inductive sized : nat -> Set := none : sized 0 | more n : sized n -> sized (S n).
Goal forall n (s : sized n), n < 2. test. (* n = 2, s = more 1 (more 0 none) *) Abort.

(* Propositions, predicates and functions as variables. *)
Goal forall P Q : Prop, P \/ Q -> P. test. (* P = False, Q = True *) Abort.
Goal forall (f : nat -> nat) n, f n = n. test. (* f = fun x : nat => S x, n = 0 *) Abort.
Goal forall f : bool -> bool, f true = f false. test. (* f = fun x : bool => x *) Abort.
Goal forall P : nat -> Prop, P 0 -> P 1. test. (* P = fun x : nat => match x with | 0 => True | S _ => False end *) Abort.
Goal (fun n => n + n) = (fun n => n). test. (**) Abort.
Goal forall (d : forall a b : bool, {a = b} + {a <> b}) l, count_occ d l true = 0. test. (* l = [true] *) Abort.

(* Quantifiers inside, and goals in Type. *)
Goal forall n, exists k, n = 2 * k. test. (* n = 1 *) Abort.
Goal forall n, (forall i, i < n -> i * i < 5) -> n < 3. test. (* n = 3 *) Abort.
Goal forall n, n <> 0 <-> n > 1. test. (* n = 1 *) Abort.
Goal forall n m, {n < m} + {m < n}. test. (* n = 0, m = 0 *) Abort.
Goal forall n m, reflect (n < m) (n <=? m). test. (* n = 0, m = 0 *) Abort.
Goal forall n, {m | S m = n}. test. (* n = 0 *) Abort.

(* Recursive and inductive predicates. *)
Goal forall (n : nat) l, In n l -> hd 0 l = n. test. (* n = 0, l = [1; 0] *) Abort.
Goal forall l : list nat, NoDup l. test. (* l = [0; 0] *) Abort.
Goal forall l, Forall (fun n => n > 1) l -> list_sum l <> 2. test. (* l = [2] *) Abort.
Goal forall l, Sorted le l. test. (* l = [1; 0] *) Abort.
Goal forall l : list nat, Permutation l (tl l). test. (* l = [0] *) Abort.
Goal forall l m : list bool, Permutation l m -> l = m. test. (* l = [true; false], m = [false; true] *) Abort.
Inductive command := Skip | Increment | Seq (c d : command) | Until (n : nat) (c : command).
Inductive runs : command -> nat -> nat -> Prop :=
| run_skip s : runs Skip s s
| run_increment s : runs Increment s (S s)
| run_seq c d s t u : runs c s t -> runs d t u -> runs (Seq c d) s u
| run_stop n c s : n <= s -> runs (Until n c) s s
| run_loop n c s t u : s < n -> runs c s t -> runs (Until n c) t u -> runs (Until n c) s u.
Goal forall c t, runs c 0 t -> t < 2. test. (* c = Seq Increment Increment, t = 2 *) Abort.
Goal runs (Until 5 Increment) 0 6. test. (**) Abort.

(* An axiom that the goal does not need changes nothing. *)
Parameter unknown : nat -> nat.
Goal forall n, unknown n = 0 /\ n = 0. test. (* n = 1 *) Abort.
