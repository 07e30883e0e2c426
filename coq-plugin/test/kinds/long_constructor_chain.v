From Proxima Require Import Synth.
(* A closed goal that repeat constructor proves in well under a second. *)
Require Import List.
Inductive allz : list nat -> Prop := az0 : allz nil | az1 l : allz l -> allz (0 :: l).
Lemma t : allz (repeat 0 400).
Proof. synth. Qed.
