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
