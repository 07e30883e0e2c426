From Proxima Require Import Synth.
(* A coinductive goal needs cofix, and no proof above has used it. *)
CoInductive st := C (h : nat) (r : st).
CoInductive sim : st -> st -> Prop := simC h a b : sim a b -> sim (C h a) (C h b).
Lemma t : forall s, sim s s.
Proof. synth. Qed.
