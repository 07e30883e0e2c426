package proxima.search.prediction;

import java.util.List;
import proxima.search.prover.Goal;

/** Is told of each step that makes progress. */
public interface StepObserver {
  /** {@code left} is what the step has left of the goal. */
  void observe(Goal goal, String tactic, List<Goal> left);
}
