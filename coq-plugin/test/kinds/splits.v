(* Goals that need normalising, and then a split on what they inspect. *)
From Proxima Require Import Synth.
Require Import Arith Bool Lia.

Definition clamp low high n := if n <? low then low else if high <? n then high else n.

Goal forall low high n, low <= high -> low <= clamp low high n <= high.
Proof. synth. Qed.

Goal forall a b c, (a <=? b) && (b <? c) = true -> a < c.
Proof. synth. Qed.

Definition halve (n : option nat) := match n with Some (S (S m)) => Some m | _ => None end.

Goal forall n m, halve n = Some m -> n = Some (2 + m).
Proof. synth. Qed.

Goal forall (P : nat -> Prop) n, P 0 -> (forall m, m <> 0 -> P m) -> P n.
Proof. synth. Qed.

Definition bind {A B} (m : option A) (f : A -> option B) := match m with Some a => f a | None => None end.

Goal forall (f g : nat -> option nat) n r,
  bind (f n) (fun a => bind (g a) (fun b => Some (a + b))) = Some r -> exists a, f n = Some a /\ a <= r.
Proof. synth. Qed.

Goal forall (find : nat -> option nat) (P : nat -> Prop),
  (forall n m, find n = Some m -> P n) -> forall n, ~ P n -> find n = None.
Proof. synth. Qed.

(* Here simpl would turn the product into a match on the bits of [y]. *)
Require Import ZArith.
Definition times (p q : Z * Z) : Z * Z :=
  let (x, y) := p in let (u, v) := q in (x * u + 3 * y * v, x * v + y * u)%Z.

Goal forall p q, times p q = times q p.
Proof. synth. Qed.
