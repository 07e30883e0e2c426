From Proxima Require Import Synth.
From Ltac2 Require Import Ltac2.

Goal forall n : nat, n = n /\ True.
Proof. intro n. split. ltac1:(synth). ltac1:(synth 300). Qed.

Set Default Proof Mode "Classic".
Goal forall n : nat, n = n. Proof. ltac2:(intro n). synth. Qed.
