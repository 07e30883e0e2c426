(* Goals on which the first success of a tactic is the wrong one. *)
From Proxima Require Import Synth.
Require Import Lia.

Module Type Library.
  Parameters (node : Type) (edge : node -> node -> Prop) (marked safe : node -> Prop).
  Axiom spread : forall a b, edge a b -> marked a -> safe b.
End Library.

(* A proof may rest on the parameters of a functor, so the search looks for no other. *)
Module Proofs (Import L : Library).
  Goal forall a b d n, edge a d -> edge b d -> (n < n + 9 -> marked a) -> safe d.
  Proof. synth. Qed.

  Goal forall (P : nat -> Prop) f, P (f 1) -> P (f 0) -> f 1 < f 0 -> { x : nat & P x & x + 1 <= f 0 }.
  Proof. synth. Qed.

  Section Matching.
    Variables (solved : Prop) (clue : node -> nat -> Prop).
    Definition rule := forall a n, marked a -> clue a n /\ n * n = 49 -> solved.
    Hypothesis finish : id (id rule).
    Ltac conclude := match goal with H : marked ?a |- _ => apply (finish a 7 H) end.

    Goal forall a, marked a -> (forall n, clue a n) -> solved.
    Proof using finish. intros a H C. conclude. split; [apply C | reflexivity]. Qed.

    Goal forall a b, marked a -> marked b -> (forall n, clue a n) -> solved.
    Proof using finish. synth. Qed.
  End Matching.
End Proofs.
