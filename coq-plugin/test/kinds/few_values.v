(* A term has few possible values, and each can be computed. *)
From Proxima Require Import Synth.
Require Import ZArith Lia. Open Scope Z_scope.
Lemma t : forall a, (a * a) mod 4 = 0 \/ (a * a) mod 4 = 1.
Proof. synth. Qed.
Goal forall n : nat, (n < 5 -> n ^ 3 < 100)%nat.
Proof. synth. Qed.
