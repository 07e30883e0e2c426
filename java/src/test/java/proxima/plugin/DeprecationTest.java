package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pasted script must not make a build warn. */
class DeprecationTest {
  private static final String OLD = "#[deprecated(since=\"1\")] ";
  private static final String SECRET = "Parameter P : nat -> Prop.\n";

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws Exception {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  @Test
  void aLearntStepTakesTheNewName() throws Exception {
    String source =
        SECRET
            + "Module M. Axiom law : forall n, P n. End M.\n"
            + OLD
            + "Notation law := M.law.\n"
            + "Goal P 1. apply law. Qed. Set Proxima Solver \"knn\". Goal P 2. synth. Qed.";
    coq.run(source).exits(0).says("Try this: apply M.law.");
  }

  @Test
  void aDeprecatedTacticIsUsedOnlyIfTheUserNamesIt() throws Exception {
    String source =
        Coq.RIDDLE.replace("Tactic Notation \"open\"", OLD + "Ltac open")
            + "Goal riddle. open. Qed. Set Proxima Solver \"knn\". Goal riddle. Set Proxima Effort 5. Fail synth.\n";
    coq.run(source + "synth with cache (fail; open). Qed.").exits(0).says("Try this: open.");
  }

  @Test
  void aBareIntuitionIsUsedOnlyWhereItDoesNotWarn() throws Exception {
    String hint =
        SECRET + "Axiom law : forall n, P n. Create HintDb own. #[local] Hint Resolve law : own.\n";
    String taught = hint + "Goal P 1 /\\ True. Proof. intuition. Qed.\n";
    assumeTrue(coq.run(taught).output().contains("intuition-auto-with-star"), "it does not warn");
    coq.run(
            taught
                + "Set Proxima Solver \"knn\". Goal P 2 /\\ True. Set Proxima Effort 5. Fail synth. Abort. Goal True /\\ 1 = 1. synth. Qed.")
        .exits(0)
        .says("Try this: intuition.");
  }

  @Test
  void aDeprecatedLemmaIsUsedOnlyIfTheUserNamesIt() throws Exception {
    String old = SECRET + OLD + "Axiom old_law : forall n, P n.\n";
    assumeTrue(coq.run(old).exitCode() == 0, "only notations and tactics can be deprecated");
    String both = "Axiom law : forall n, True -> P n.\nGoal P 1. synth. Qed.";
    assertFalse(coq.run(old + both).exits(0).output().contains("old_law"));
    coq.run(old + "Goal P 1. Set Proxima Effort 2. Fail synth. synth using old_law. Qed.").exits(0);
  }
}
