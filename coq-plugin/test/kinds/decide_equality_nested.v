From Proxima Require Import Synth.
(* Decidable equality of a datatype whose fields need decide equality again. *)
Inductive cmd := Stop | Seq (a b : cmd) | Out (b : bool) (n : option nat).
Lemma t : forall a b : cmd, {a = b} + {a <> b}.
Proof. synth. Defined.
