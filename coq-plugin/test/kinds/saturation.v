(* Goals that take many small steps, which the engine finds before Coq runs any. *)
From Proxima Require Import Synth.
Require Import List Arith Lia Setoid Morphisms.

Section Setoid.
Variables (A : Type) (R : A -> A -> Prop) (f : A -> A -> A) (g : A -> A) (P : A -> Prop).
Context {E : Equivalence R} {Pf : Proper (R ==> R ==> R) f} {Pg : Proper (R ==> R) g}.
Context {PP : Proper (R ==> iff) P}.
Hypothesis turn : forall a b, R (f a b) (f b a).
Hypothesis twice : forall a, R (g (g a)) a.
Hypothesis spread : forall a b, R (g (f a b)) (f (g a) (g b)).

Goal forall a b c, R a (g c) -> R (g (f (g b) a)) (f c b).
Proof. synth. Qed.

Goal forall a b, P (f (g a) b) -> P (g (f (g b) a)).
Proof. synth. Qed.
End Setoid.

Goal forall f g : nat -> nat,
  (forall a, (f (g a) =? a) = true) -> forall a b, (g a =? g b) = true -> (a <? b) = false.
Proof. synth. Qed.

Goal forall (f : nat -> nat) (P : nat -> Prop),
  (forall n, f n = 0 -> P n) -> (forall n, f n <> 0 -> P n) -> forall n, P (f n).
Proof. synth. Qed.

Goal forall (f : nat -> nat) a b c, (forall m n, m <= n -> f m <= f n) ->
  f a + f b + f c <= 3 * f (Nat.max a (Nat.max b c)).
Proof. synth. Qed.

Goal forall R S : nat -> nat -> Prop,
  (forall a, exists b, R a b) -> (forall a b, R a b -> S a b \/ S b a) ->
  (forall a b, S a b -> S b a) -> (forall a b c, S a b -> S b c -> S a c) -> forall a, S a a.
Proof. synth. Qed.
