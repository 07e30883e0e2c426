(* Tactics that were harmless where they were learnt, and that never end on the goals below. *)
From Proxima Require Import Synth.

Inductive hard : bool -> Prop := easy_one : hard true.
Fixpoint burn (n : nat) (b : bool) := match n with 0 => b | S m => burn m (burn m b) end.

Ltac spin := idtac; spin.
Ltac stubborn := try timeout 1000 spin; stubborn.
Ltac grow t := let u := grow (S t) in constr:(S u).
Ltac unless_easy t := first [exact easy_one | t].
Ltac loops := unless_easy ltac:(repeat (pose proof I)).
Ltac swallows := unless_easy stubborn.
Ltac overflows := unless_easy ltac:(idtac; let t := grow 0 in idtac).
Ltac computes := unless_easy ltac:(idtac; let b := eval vm_compute in (burn 100 true) in idtac).
Ltac reduces := unless_easy ltac:(idtac; let b := eval cbv in (burn 100 true) in idtac).
Ltac remembers := unless_easy ltac:(repeat (remember false)).

Goal hard true. Proof. loops. Qed.
Goal hard true. Proof. swallows. Qed.
Goal hard true. Proof. overflows. Qed.
Goal hard true. Proof. computes. Qed.
Goal hard true. Proof. reduces. Qed.
Goal hard true. Proof. remembers. Qed.

Goal hard false.
Proof.
  Fail synth 2.
  Fail timeout 1 (synth 1000).
  first [timeout 1 (synth 1000) | idtac].
  Fail synth 1 with cache (swallows).
  Fail timeout 1 (synth 1000 with cache (loops)).
Abort.

Goal True. Proof. synth. Qed.
