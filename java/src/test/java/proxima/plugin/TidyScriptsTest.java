package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts that {@code synth} prints introduce every name that they cite. */
class TidyScriptsTest {
  @TempDir Path home;

  @Test
  void scriptsWithCasesAndInductionsReplayUnderMangledNames() throws Exception {
    String pasted =
        replayMangled(
            """
            Require Import List Lia.
            Inductive steps : nat -> nat -> Prop :=
            | stay n : steps n n
            | skip n m : steps (S (S n)) m -> n < m -> steps n m.
            Fixpoint total l := match l with nil => 0 | x :: r => x + total r end.
            Fixpoint onto l a := match l with nil => a | x :: r => onto r (x :: a : list nat) end.
            Definition double n := exists k, n = 2 * k.
            Goal forall l m, total (l ++ m) = total l + total m. Proof. synth. Qed.
            Goal forall l a, onto l a = rev l ++ a. Proof. synth. Qed.
            Goal forall n m, steps n m -> n <= m. Proof. synth. Qed.
            Goal forall m n, double m -> double n -> double (m + n). Proof. synth. Qed.
            Goal forall (f : nat -> bool) n, (if f n then n else 0) <= n. Proof. synth. Qed.
            """);
    assertFalse(pasted.contains("%nat") || pasted.contains("@"), pasted);
  }

  @Test
  void aLearntStepTakesTheNamesOfTheNewStatement() throws Exception {
    String pasted =
        replayMangled(
            """
            Inductive box (A : Prop) : Prop := wrap : A -> box A | again : box A -> box A.
            Ltac unbox H := induction H; assumption.
            Definition sealed (P : nat -> Prop) := box (P 0).
            Goal forall c, sealed c -> c 0. Proof. intros c borrowed. unbox borrowed. Qed.
            Goal forall Q, sealed Q -> Q 0. Proof. synth. Qed.
            """);
    String script = pasted.substring(pasted.indexOf("Goal forall Q"));
    assertTrue(script.contains("intros Q Hsealed"), script);
  }

  @Test
  void whatNoBinderNamesIsNamedAsInTheProofsAbove() throws Exception {
    String pasted =
        replayMangled(
            """
            Inductive item := leaf | twig.
            Inductive good : item -> Prop := best : good leaf.
            Inductive bag := put : item -> bag.
            Definition sound b := match b with put i => i = leaf \\/ i = twig end.
            Goal forall x, good x -> good x. Proof. intros x ok. exact ok. Qed.
            Goal forall x1, good x1 -> True. Proof. intros x1 ok1. exact I. Qed.
            Goal forall i, good i -> i = leaf. Proof. synth. Qed.
            Goal forall b, sound b. Proof. synth. Qed.
            """);
    assertTrue(pasted.contains("intros i ok"), pasted);
    assertTrue(pasted.contains("as [x]"), pasted);
  }

  @Test
  void aHypothesisThatAnLtacNamesGetsItsOwnName() throws Exception {
    String pasted =
        replayMangled(
            """
            Inductive closed : nat -> Prop := shut : forall n, Nat.odd n = true -> closed n.
            Inductive opened (n : nat) : Prop := ajar : Nat.odd n = true -> opened n.
            Definition solved n := exists k, k * k = 49 /\\ k <> 0 /\\ opened n.
            Lemma key : forall n, closed n -> opened n.
            Proof. proxima ignore (intros n []; split; auto). Qed.
            Ltac unlock := match goal with H : closed _ |- _ => pose proof (key _ H); clear H end.
            Ltac finish H :=
              match type of H with opened _ => exists 7; repeat split; [discriminate | apply H] end.
            Goal forall n, closed n -> solved n. Proof. intros. unlock. finish H0. Qed.
            Goal forall n, closed (S n) -> solved (S n). Proof. synth. Qed.
            """);
    assertTrue(pasted.contains("finish Hopened"), pasted);
  }

  @Test
  void ssreflectScriptsReplayUnderMangledNames() throws Exception {
    String pasted =
        replayMangled(
            """
            Require Import ssreflect.
            Fixpoint twice n := if n is S k then S (S (twice k)) else 0.
            Fixpoint half n := if n is S (S k) then S (half k) else 0.
            Fixpoint copy n := if n is S k then S (copy k) else 0.
            Goal forall c, copy c = c. Proof. move=> c. elim: c => [|c IH] //=. by rewrite IH. Qed.
            Goal forall n, half (twice n) = n. Proof. synth. Qed.
            """);
    assertFalse(pasted.substring(pasted.indexOf("Goal forall n")).contains("move=> c"), pasted);
  }

  /**
   * Returns the file with its scripts pasted, once plain Coq has compiled that under the option.
   */
  private String replayMangled(String sentences) throws Exception {
    Coq coq = new Coq(home).withCache(home.resolve("cache"));
    String source =
        Coq.IMPORT + sentences.replace("Proof. synth", "Proof. idtac \"pasted\". synth");
    String pasted = Paste.scripts(source, coq.compile("Found", source, "-time").exits(0).output());
    assertFalse(pasted.contains("synth"), pasted);
    String mangled =
        pasted
            .replace("idtac \"pasted\".", "Set Mangle Names.")
            .replace("Qed.", "Unset Mangle Names. Qed.");
    coq.compile("Mangled", mangled).exits(0);
    return pasted;
  }
}
