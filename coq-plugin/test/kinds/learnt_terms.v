(* A goal whose proof is a learnt step with another term in it. *)
From Proxima Require Import Synth.

Module Type Library.
  Parameters (item : Type) (left_of right_of : item -> item) (link : item -> item -> Prop).
  Axiom choose : forall (a b : item) (same : unit), link a b + (link a b -> False).
End Library.

(* A proof may rest on the parameters of a functor, so the search looks for no other. *)
Module Proofs (Import L : Library).
  Lemma decided a : link (left_of a) a \/ ~ link (left_of a) a.
  Proof. destruct (choose (left_of a) a tt); tauto. Qed.

  Goal forall a, link (right_of (right_of a)) a \/ ~ link (right_of (right_of a)) a.
  Proof. synth. Qed.
End Proofs.
