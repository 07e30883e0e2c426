(* Terms that only a walk over the graph, without the stack, gets through. *)
From Proxima Require Import Synth.
Set Proxima Effort 1.
From Ltac2 Require Import Ltac2.

Inductive tree := Leaf | Node (l r : tree).

Ltac2 apply_to f arguments := Constr.Unsafe.make (Constr.Unsafe.App f (Array.of_list arguments)).
Ltac2 rec comb n node leaf t :=
  if Int.equal n 0 then t else comb (Int.sub n 1) node leaf (apply_to node [t; leaf]).
Set Default Proof Mode "Classic".

(* 50,000 deep. Coq's own kernel overflows on it, so no such proof can be finished. *)
Goal False.
Proof. ltac2:(Std.pose None (comb 50000 'Node 'Leaf 'Leaf)). Fail synth. Abort.

(* A tree of 2^60 leaves. Coq would walk it, unless it is built from existential variables. *)
Goal exists t : tree, t = Leaf.
Proof.
  unshelve eexists.
  do 60 unshelve (let half := open_constr:(_ : tree) in exact_no_check (Node half half)).
  exact Leaf.
  Fail synth.
Abort.

Goal True. Proof. synth. Qed.
