Definition synth := 0. Definition debug := 1. Definition proxima := 2. Definition ignore := 3.
Definition cache := 4. Definition Suggest := 5. Definition Inspect := 6. Definition Proxima := 7.
Check synth + debug + proxima + ignore + cache + Suggest + Inspect + Proxima.
Goal forall synth debug proxima ignore cache : nat, synth = synth.
Proof. intros synth debug proxima ignore cache. destruct synth; reflexivity. Qed.
Goal True. let synth := exact I in synth. Qed.
Goal True. let synth := exact I in let first_one := synth with cache := idtac in first_one. Qed.
Goal True. debug auto. Qed.
Goal True. debug eauto. Qed.
Module Own.
  Ltac synth n := exact n.
  Goal nat. synth 5. Qed.
  Goal nat. synth cache. Qed.
  Ltac proxima a b := exact a.
  Goal nat. proxima ignore cache. Qed.
End Own.
Module Plain.
  Ltac synth := exact I.
  Ltac debug t := exact I.
  Goal True. synth. Qed.
  Goal True. debug synth. Qed.
End Plain.
Module Notations.
  Tactic Notation "synth" integer(n) := exact I.
  Goal True. synth 5. Qed.
  Tactic Notation "synth" := exact I.
  Goal True. synth. Qed.
End Notations.
Ltac Suggest := exact I.
Goal True. Suggest. Qed.
Ltac Proxima a b := exact I.
Goal True. Proxima Inspect cache. Qed.
