(* Goals about booleans, in a file that uses SSReflect. *)
From Proxima Require Import Synth.
Require Import ssreflect ssrbool.

Module Type Library.
  Parameters (item : Type) (red round : item -> bool) (ripe : item -> Prop) (size : bool -> nat).
  Axiom red_ripe : forall x, red x -> ripe x.
  Axiom ripe_red : forall x, ripe x -> red x.
End Library.

(* A proof may rest on the parameters of a functor, so the search looks for no other. *)
Module Proofs (Import L : Library).
  Goal forall x, reflect (ripe x) (red x).
  Proof. synth. Qed.

  Goal forall x, (round x <-> ripe x) -> round x = red x.
  Proof. synth. Qed.

  Goal forall x, ~~ red x -> size (red x) = size false.
  Proof. synth. Qed.
End Proofs.
