From Proxima Require Import Synth.
(* Two universal hypotheses behind a definition contradict each other at one point. *)
Definition maps (P : nat -> Prop) (f : nat -> nat) v := forall x, P x -> f x = v.
Lemma t : forall f, maps (fun x => x <= 3) f 1 -> maps (le 3) f 2 -> False.
Proof. synth. Qed.
