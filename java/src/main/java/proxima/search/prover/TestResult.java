package proxima.search.prover;

import java.util.List;

/**
 * What came of evaluating a goal on small values.
 *
 * @param values where the conclusion fails, each as {@code n = 0}; a closed goal has none
 * @param undecided the hypotheses and axioms that keep a suspected goal from being refuted
 */
public record TestResult(Finding finding, List<String> values, List<String> undecided) {
  public static final TestResult UNTESTABLE =
      new TestResult(Finding.UNTESTABLE, List.of(), List.of());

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

  public boolean isRefuted() {
    return finding == Finding.REFUTED;
  }
}
