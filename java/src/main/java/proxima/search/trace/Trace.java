package proxima.search.trace;

import java.util.List;
import proxima.search.prediction.Prediction;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.TestResult;
import proxima.search.prover.Verdict;

/** Is told what a search does, as it does it. */
public interface Trace {
  Trace SILENT = new Trace() {};

  /** An iteration starts, which follows the paths that cost at most {@code bound}. */
  default void deepened(double bound) {}

  default void predicted(Goal goal, List<Prediction> predictions) {}

  default void ran(Goal goal, String tactic, Outcome outcome) {}

  default void checked(Goal goal, String script, Verdict verdict) {}

  /** A whole proof that the search found was refused. */
  default void refused(String script, String reason) {}

  /** A refused proof was blamed on this step, which will not be used again. */
  default void banned(Goal goal, String tactic) {}

  default void tested(Goal goal, TestResult result) {}

  /** A proof rests on these globals, so the search looks for one that does not. */
  default void doubted(String script, List<String> globals) {}

  /** The follower has taken the script of this theorem. The outcome reads as a verb. */
  default void borrowed(String theorem, String outcome) {}

  default void restarted() {}
}
