package proxima.search.prediction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.search.prover.Goal;

/** Gives the learnt ranker the features that take a look inside goals and tactics. */
public interface Describer {
  Features goal(Goal goal);

  /** Returns a hash of the goal's conclusion. */
  int conclusion(Goal goal);

  /** Returns a hash of the goal's hypotheses. */
  int context(Goal goal);

  /** Returns a hash of the connective or the kind of term that the goal concludes. */
  int form(Goal goal);

  /** Describes a tactic, whatever the goal. */
  Features tactic(Tactic tactic);

  /**
   * Describes a tactic's arguments at a goal. {@code parent} is the goal before the last choice, if
   * any.
   */
  void arguments(Tactic tactic, Goal goal, @Nullable Goal parent, Features.Builder into);

  /** Describes the goals that a step leaves, beside the one that it ran on. */
  Features change(Goal goal, List<Goal> left);
}
