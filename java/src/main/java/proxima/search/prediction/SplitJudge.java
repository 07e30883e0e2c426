package proxima.search.prediction;

import java.util.List;
import proxima.coq.tactic.Tactic;
import proxima.search.prover.Goal;

/**
 * Tells whether a case split or an induction is worth showing to the user. The search itself may
 * take any, since a finished proof justifies its steps.
 */
public interface SplitJudge {
  SplitJudge ANY = (goal, tactic, cases) -> true;

  boolean helps(Goal goal, Tactic tactic, List<Goal> cases);
}
