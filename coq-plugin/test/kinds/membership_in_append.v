From Proxima Require Import Synth.
(* A hypothesis says In of an appended list, and must be split after induction. *)
Require Import List.
Inductive tree := Leaf | Node (l : tree) (v : nat) (r : tree).
Fixpoint elems t := match t with Leaf => nil | Node l v r => elems l ++ v :: elems r end.
Fixpoint holds t a := match t with Leaf => False | Node l v r => holds l a \/ v = a \/ holds r a end.
Lemma t : forall a t, In a (elems t) -> holds t a.
Proof. synth. Qed.
