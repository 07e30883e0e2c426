From Proxima Require Import Synth.
(* A quantified hypothesis gives an equation as a boolean test, and must be rewritten with. *)
Require Import Arith.
Lemma t : forall (f : nat -> nat -> nat), (forall a b, (f a b =? f b a) = true) -> (forall a, (f a 0 <=? a) = true) -> forall a, (f 0 a <=? a) = true.
Proof. synth. Qed.
