(* `proxima prove` must end every proof here but the last three. Admitted. *)
Require Import Coq.Program.Tactics.

Lemma bare : forall P : Prop, P -> P.
Admitted.

Lemma one_line : True /\ True. Proof. Admitted.

Lemma partial : forall P Q : Prop, P -> Q -> (P /\ Q) /\ (Q /\ P) /\ P.
Proof.
  intros P Q p q. split; [|split].
  - split; admit.
  - split.
    { admit. }
    { idtac "Admitted.".
Admitted.

Lemma shelved : exists n : nat, True.
Proof.
  eexists.
Admitted.

Class Lawful (n : nat) : Prop := { law : n = n }.
#[global] Instance lawful_α : Lawful 1.
Admitted.

Obligation Tactic := idtac.
Program Definition small : { n : nat | n <= 0 } := 0.
Next Obligation.
Admitted.

Parameter hard : nat -> Prop.
Lemma hard_zero : hard 0.
Admitted.

Lemma partly : True /\ hard 1.
Proof. split. admit. Admitted.

Definition value : nat.
Admitted.
