(* Quotients and remainders by literals, which lia takes only once they are equations. *)
From Proxima Require Import Synth.
Require Import ZArith Lia.
Open Scope Z_scope.

Goal forall a, (a mod 256) mod 16 = a mod 16.
Proof. synth. Qed.

Goal forall a b, a / 4 < b / 4 -> a < b.
Proof. synth. Qed.
