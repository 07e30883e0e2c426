(* Goals that need a premise whose conclusion is a predicate of the user's choice. *)
From Proxima Require Import Synth.

Section Hypotheses.
  Variables (T : Type) (origin : T) (next twin : T -> T).
  Hypothesis reach : forall P : T -> Prop, P origin -> (forall x, P x -> P (next x)) -> forall x, P x.
  Hypothesis twin_origin : twin origin = origin.
  Hypothesis twin_next : forall x, twin (next x) = next (twin x).

  Goal forall x, twin (twin x) = x.
  Proof using All. synth. Qed.
End Hypotheses.

Module Type Library.
  Parameters (item : Type) (pick : item -> item -> item) (good fine : item -> Prop).
  Axiom pick_cases : forall a b (P : item -> Prop), P a -> P b -> P (pick a b).
  Axiom fine_inversion : forall a (P : Prop), fine a -> (good a -> P) -> P.
End Library.

(* A proof may rest on the parameters of a functor, so the search looks for no other. *)
Module Proofs (Import L : Library).
  Goal forall (f : item -> item) a b, good (f a) -> good (f b) -> good (f (pick a b)).
  Proof. synth. Qed.

  Goal forall a, fine a -> good a.
  Proof. synth. Qed.
End Proofs.
