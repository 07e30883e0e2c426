(** * A tour of Proxima

    Step through this file in your editor. This line is all the set-up that a file needs. *)

From Proxima Require Import Synth.
Require Import List Arith.
Import ListNotations.

(** ** synth

    [synth] searches for a proof of the goal in focus, and prints "Try this:" and a script. *)

Lemma and_swap : forall A B : Prop, A /\ B -> B /\ A.
Proof. synth. Qed.

(** Paste the script in place of [synth], and the proof no longer needs Proxima. Do that before you
    publish: a search is bounded by time, so a slower machine may not find the same proof.

    [synth] is a tactic like any other. It works on subgoals, and after steps of your own. *)

Lemma rev_twice_length : forall A (l : list A), length (rev (rev l)) = length l /\ l ++ [] = l.
Proof. intros. split; [rewrite rev_involutive |]; synth. Qed.

(** ** It learns from you

    Each finished proof above the goal teaches it, with your own lemmas and tactics. *)

Inductive expression := Number (n : nat) | Plus (a b : expression).

Fixpoint mirror e := match e with Number n => Number n | Plus a b => Plus (mirror b) (mirror a) end.
Fixpoint value e := match e with Number n => n | Plus a b => value a + value b end.
Fixpoint leaves e := match e with Number _ => 1 | Plus a b => leaves a + leaves b end.

Ltac use_equations := repeat match goal with H : _ = _ |- _ => rewrite H; clear H end.

Lemma value_mirror : forall e, value (mirror e) = value e.
Proof.
  induction e; simpl.
  - reflexivity.
  - use_equations. apply Nat.add_comm.
Qed.

Lemma leaves_mirror : forall e, leaves (mirror e) = leaves e.
Proof. synth. Qed.

(** The steps are stored in this file's [.vo], so files that load it learn from them too. A library
    that was compiled without Proxima is learnt in a shell: [proxima learn Coq.Lists.List].

    To keep a step out of what is learnt, wrap it; or turn learning off. *)

Lemma one_off : 2 + 2 = 4.
Proof. proxima ignore (vm_compute; reflexivity). Qed.

Unset Proxima Record.
Lemma unlearnt : True.
Proof. exact I. Qed.
Set Proxima Record.

(** ** When there is no proof

    [synth] tests the goal on small values. Here it fails at once, with "The goal is false for
    e = Number 0". *)

Goal forall e, value e = leaves e.
Proof. Fail synth. Abort.

(** This one is true, but needs an idea. [synth] closes the first case of the induction, and its
    failure has "Partial proof:", a script with an [admit] for the other case, and that goal. Paste
    the script and go on from there. The number after [synth] is its time limit in seconds. *)

Fixpoint cubes n := match n with 0 => 0 | S m => cubes m + n * n * n end.

Goal forall n, exists k, cubes n = k * k.
Proof. Fail synth 3. Abort.

(** ** Steering it

    The default time limit is 30 seconds. *)

Set Proxima Timeout 20.

(** [using] names lemmas to try first. *)

Lemma value_mirror_twice : forall e, value (mirror (mirror e)) = value e.
Proof. synth 10 using value_mirror. Qed.

(** [with cache] runs a script, and searches only if the script no longer works. The search then
    starts from the script's steps. *)

Lemma mirror_twice : forall e, mirror (mirror e) = e.
Proof. synth with cache (induction e; simpl; congruence). Qed.

(** ** One step at a time

    [Suggest] lists next tactics. It has run each of them, and shows the goals that each leaves. *)

Lemma leaves_positive : forall e, 0 < leaves e.
Proof.
  Suggest.
  induction e; simpl.
  - Suggest.
    (** [debug synth] sums up the search, and shows its first goals, predictions and outcomes. *)
    debug synth.
  - synth using Nat.add_pos_l.
Qed.
