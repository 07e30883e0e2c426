From Proxima Require Import Synth.
(* An update that changes nothing gives the same function: extensionality, unfolding, then one case split. *)
Require Import FunctionalExtensionality Arith.
Definition put (s : nat -> nat) k v := fun j => if Nat.eqb j k then v else s j.
Lemma t : forall s k, put s k (s k) = s.
Proof. synth. Qed.
