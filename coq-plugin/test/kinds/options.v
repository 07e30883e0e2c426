(* Options that change how tactics are read, run or printed. *)
From Proxima Require Import Synth.

Module Implicits.
  Set Implicit Arguments.
  Set Primitive Projections.
  Record pack (A : Type) := { content : A; weight : nat }.
  Goal forall A (p q : pack A), p = q -> content p = content q. Proof. synth. Qed.
End Implicits.

Module Polymorphism.
  Set Universe Polymorphism.
  Definition same (A : Type) (a : A) := a.
  Lemma same_eq (A : Type) (a b : A) : a = b -> same A a = b. Proof. synth. Qed.
  Lemma some_type : exists A : Type, A = A. Proof. exists Type. synth. Qed.
End Polymorphism.

Module Selector.
  Set Default Goal Selector "!".
  Goal forall b : bool, b = true \/ b = false. Proof. synth. Qed.
  Goal True /\ True. Proof. split. Fail synth. all: synth. Qed.
End Selector.

Module SelectAll.
  Set Default Goal Selector "all".
  Goal forall b : bool, b = true \/ b = false. Proof. synth. Qed.
End SelectAll.

Section Using.
  Set Default Proof Using "Type".
  Variable P : Prop.
  Hypothesis p : P.
  Lemma unneeded : P -> P \/ False. Proof. synth. Qed.
End Using.

Module Mangled.
  Set Mangle Names.
  Goal forall P Q : Prop, P /\ Q -> Q /\ P. Proof. synth. Qed.
  Goal forall b c : bool, andb b c = andb c b. Proof. synth. Qed.
End Mangled.

Module Printing.
  Set Printing All.
  Set Printing Universes.
  Set Printing Width 20.
  Goal forall b c : bool, andb b c = andb c b. Proof. synth. Qed.
End Printing.

Module Nested.
  Set Nested Proofs Allowed.
  Lemma outer : True /\ 1 = 1.
  Proof.
    split; [synth |].
    Lemma inner : 1 = 1. Proof. synth. Qed.
    synth.
  Qed.
End Nested.

Module Limited.
  Set Default Timeout 20.
  Set Ltac Profiling.
  Set Ltac Backtrace.
  Goal forall b : bool, negb (negb b) = b. Proof. synth. Qed.
End Limited.
