package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell.Result;

/** The scripts of the proofs above, as the follower takes them. */
class SimilarProofsTest {
  /**
   * Each step needs a witness that no rule guesses, and a lemma that is named after the theorem.
   */
  private static final String ABOVE =
      """
      Parameters low high mid : nat -> Prop.
      Axiom low_step : forall k n, low (k * k + n) -> k = 11 + n -> low n.
      Axiom high_step : forall k n, high (k * k + n) -> k = 11 + n -> high n.
      Axiom low_end : forall n, Nat.odd n = true -> low n.
      Axiom high_end : forall n, Nat.odd n = true -> high n.
      Axiom mid_step : forall k n, mid (k * k + n) -> k = 11 + n -> mid n.
      Axiom mid_end : forall n, Nat.odd n = true -> 1 <= n -> mid n.
      Require Import Lia.
      Lemma low_zero : low 0 /\\ low 2.
      Proof.
        split.
        - apply (low_step 11); [|reflexivity]. now apply low_end.
        - apply (low_step 13). apply low_end; reflexivity. reflexivity.
      Qed.
      Set Proxima Full Trace.
      Set Proxima Effort 4.
      """;

  @TempDir Path home;

  private Result run(String sentences) throws Exception {
    return new Coq(home).withCache(home.resolve("cache")).run(ABOVE + sentences);
  }

  @Test
  void aScriptRunsWithTheNamesOfTheNewStatement() throws Exception {
    run("Lemma high_zero : high 0 /\\ high 2. Proof. debug synth. Qed.")
        .exits(0)
        .says("The follower runs 100% of the script of low_zero.")
        .says("high_step 13");
  }

  @Test
  void aBorrowedScriptLosesItsDeprecatedNames() throws Exception {
    String output =
        run("""
            #[deprecated(since="1", note="Use low_step.")] Notation old_step := low_step.
            Lemma low_pair : low 4 -> low 6.
            Proof. intros _. apply (old_step 17). now apply low_end. reflexivity. Qed.
            Lemma low_other_pair : low 8 -> low 6. Proof. debug synth. Qed.
            """)
            .exits(0)
            .output();
    String script = output.substring(output.indexOf("Try this:"));
    assertTrue(script.contains("low_step") && !script.contains("old_step"), output);
  }

  @Test
  void aScriptIsMendedWhereTheNewLemmaHasOneMoreCondition() throws Exception {
    run("Lemma mid_zero : mid 0 /\\ mid 2. Proof. debug synth. Qed.")
        .exits(0)
        .says("The follower mends the script of low_zero.");
  }
}
