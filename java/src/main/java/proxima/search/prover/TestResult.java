package proxima.search.prover;

import java.util.List;

/**
 * What came of evaluating a goal on small values.
 *
 * @param values where the conclusion fails, each as {@code n = 0}; a closed goal has none
 * @param undecided the hypotheses and axioms that keep a suspected goal from being refuted
 * @param axioms some that may contradict one another, and so prove even a refuted goal
 */
public record TestResult(
    Finding finding, List<String> values, List<String> undecided, List<String> axioms) {
  public static final TestResult UNTESTABLE =
      new TestResult(Finding.UNTESTABLE, List.of(), List.of(), List.of());

  /** What a test says about a goal. */
  public enum Finding {
    /** No instance of the goal could be evaluated. */
    UNTESTABLE,
    PASSED,
    /** The conclusion fails, but something that it rests on could not be decided. */
    SUSPECTED,
    /** Every hypothesis holds, and the conclusion does not. */
    REFUTED
  }

  /** Returns the result for a goal that must not be called false if axioms may prove it. */
  public TestResult doubtingAxioms() {
    return isRefuted() && !axioms.isEmpty()
        ? new TestResult(Finding.SUSPECTED, values, axioms, axioms)
        : this;
  }

  public boolean isRefuted() {
    return finding == Finding.REFUTED;
  }
}
