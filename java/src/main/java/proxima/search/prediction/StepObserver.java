package proxima.search.prediction;

import java.util.List;
import proxima.coq.tactic.Tactic;
import proxima.search.prover.Goal;

/** Is told of each step that makes progress, and may answer with variants of it. */
public interface StepObserver {
  /** Returns more tactics for the same goal. {@code left} is what the step has left of it. */
  List<Tactic> observe(Goal goal, String tactic, List<Goal> left);
}
