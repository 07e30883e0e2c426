(* Proves the negation of a statement from random values, in plain Coq. benchmarks/false-statements
   uses it to know which statements are false without asking Proxima. *)
Require Import List ListDec Arith ZArith Bool.
Import ListNotations.

(* A sample depends on a bound for its size, and on a seed. *)
Class Sample (A : Type) := sample : N -> N -> A.

Definition next (seed : N) := N.land (seed * 75 + 74 + N.shiftr seed 7) 65535.
Definition fork (seed : N) := next (N.lxor seed 21845).
Definition below (bound seed : N) := (N.shiftr seed 3 mod bound)%N.

#[export] Instance sample_N : Sample N := below.
#[export] Instance sample_nat : Sample nat := fun size seed => N.to_nat (below size seed).
#[export] Instance sample_bool : Sample bool := fun _ seed => N.testbit seed 5.
#[export] Instance sample_positive : Sample positive := fun size seed => N.succ_pos (below size seed).
#[export] Instance sample_Z : Sample Z := fun size seed => (Z.of_N (below (2 * size + 1) seed) - Z.of_N size)%Z.
#[export] Instance sample_pair A B `(Sample A) `(Sample B) : Sample (A * B) :=
  fun size seed => (sample size seed, sample size (fork seed)).
#[export] Instance sample_list A `(Sample A) : Sample (list A) := fun size seed =>
  nat_rect (fun _ => N -> list A) (fun _ => []) (fun _ rest seed => sample size seed :: rest (next seed))
    (N.to_nat (below (N.min size 7) seed)) (fork seed).
#[export] Instance sample_function B `(Sample B) : Sample (nat -> B) :=
  fun size seed n => sample size (fork (next (seed + 977 * N.of_nat n))).

Class Decide (P : Prop) := decide : {P} + {~ P}.
Class Compare (A : Type) := same : forall a b : A, {a = b} + {a <> b}.

#[export] Instance compare_nat : Compare nat := Nat.eq_dec.
#[export] Instance compare_bool : Compare bool := bool_dec.
#[export] Instance compare_N : Compare N := N.eq_dec.
#[export] Instance compare_Z : Compare Z := Z.eq_dec.
#[export] Instance compare_positive : Compare positive := Pos.eq_dec.
#[export] Instance compare_list A `(Compare A) : Compare (list A) := list_eq_dec same.
#[export] Instance compare_comparison : Compare comparison.
Proof. intros a b. decide equality. Defined.
#[export] Instance compare_option A `(Compare A) : Compare (option A).
Proof. intros a b. decide equality. Defined.
#[export] Instance compare_pair A B `(Compare A) `(Compare B) : Compare (A * B).
Proof. intros a b. decide equality. Defined.

#[export] Instance decide_eq A `(Compare A) (a b : A) : Decide (a = b) := same a b.
#[export] Instance decide_le n m : Decide (n <= m) := le_dec n m.
#[export] Instance decide_true : Decide True := left I.
#[export] Instance decide_false : Decide False := right (fun absurd => absurd).
#[export] Instance decide_in A `(Compare A) (a : A) l : Decide (In a l) := in_dec same a l.
#[export] Instance decide_incl A `(Compare A) (l m : list A) : Decide (incl l m) := incl_dec same l m.
#[export] Instance decide_nodup A `(Compare A) (l : list A) : Decide (NoDup l) := NoDup_dec same l.
#[export] Instance decide_and P Q (p : Decide P) (q : Decide Q) : Decide (P /\ Q).
Proof. destruct p, q; [left | right ..]; tauto. Defined.
#[export] Instance decide_or P Q (p : Decide P) (q : Decide Q) : Decide (P \/ Q).
Proof. destruct p, q; [left .. | right]; tauto. Defined.
#[export] Instance decide_implies P Q (p : Decide P) (q : Decide Q) : Decide (P -> Q).
Proof. destruct p, q; [left | right | left | left]; tauto. Defined.

Class Test (P : Prop) := { fails : N -> N -> bool; sound : forall size seed, fails size seed = true -> ~ P }.

Definition test_decidable P (p : Decide P) : Test P.
Proof. exists (fun _ _ => if p then false else true). now destruct p. Defined.
Definition test_premise P Q (p : Decide P) (q : Test Q) : Test (P -> Q).
Proof.
  exists (fun size seed => if p then @fails Q q size seed else false).
  destruct p; [| easy]. intros size seed F H. apply (sound _ _ F). auto.
Defined.
Definition test_all A (P : A -> Prop) (s : Sample A) (t : forall a, Test (P a)) : Test (forall a, P a).
Proof.
  exists (fun size seed => @fails _ (t (s size (fork seed))) size (next seed)).
  intros size seed F H. exact (sound _ _ F (H _)).
Defined.
Definition test_type (P : Type -> Prop) (t : Test (P nat)) : Test (forall A, P A).
Proof. exists (@fails _ t). intros size seed F H. exact (sound _ _ F (H _)). Defined.

Ltac make_test :=
  lazymatch goal with
  | |- Test (forall A : Type, @?P A) => refine (test_type P _); cbv beta; make_test
  | |- Test (forall a : ?A, @?P a) =>
    lazymatch type of A with
    | Prop => apply test_premise; [typeclasses eauto 20 | make_test]
    | _ => refine (test_all A P ltac:(typeclasses eauto 20) _); intro; make_test
    end
  | _ => apply test_decidable; typeclasses eauto 20
  end.

(* The sizes grow from 2 to 26. *)
Fixpoint any_fails {P} (t : Test P) (tries : nat) (i : N) :=
  match tries with
  | 0 => false
  | S others => if @fails P t (2 + i / 40) (next (next (i * 61))) then true else any_fails t others (N.succ i)
  end.

Lemma by_sampling P (t : Test P) tries : forall i, any_fails t tries i = true -> ~ P.
Proof.
  induction tries as [| tries IH]; [easy |]. intros i. cbn [any_fails].
  destruct (fails _ _) eqn:F; [intros _; exact (sound _ _ F) | apply IH].
Qed.

Ltac disprove :=
  cbv beta delta [iff lt gt ge Z.le Z.lt Z.ge Z.gt N.le N.lt N.ge N.gt Pos.le Pos.lt not];
  lazymatch goal with
  | |- ?P -> False => simple refine (by_sampling P _ 1000 0 _); [make_test | vm_compute; reflexivity]
  end.
