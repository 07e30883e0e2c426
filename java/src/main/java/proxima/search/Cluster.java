package proxima.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An OR node: goals that existential variables connect, so that they must be solved together. Most
 * clusters are one goal. Tactics go to the first goal, and any one edge can solve the cluster.
 */
final class Cluster {
  final List<Goal> goals;

  /** Equal for clusters whose goals have the same shapes. */
  final long shape;

  /** By rank. No two lead to the same shapes. */
  final List<Edge> edges = new ArrayList<>();

  /** Steps that lead where an edge already does, kept in case that edge is banned. */
  final List<Step> spares = new ArrayList<>();

  /** Null until the cluster is first expanded. */
  @Nullable Agenda agenda;

  /** The edge that solves it. Its children were solved earlier, so proofs have no cycles. */
  @Nullable Edge proof;

  /** The size of that proof as a script. */
  int proofSteps;

  /** No tactic is left and every edge has a hopeless child. This holds on any path, for good. */
  boolean hopeless;

  /** The last iteration that visited it. */
  int visitedIn;

  /** The least budget with which another visit in that iteration would get further. */
  double needs;

  Cluster(List<Goal> goals) {
    this.goals = goals;
    long hash = 0;
    for (Goal goal : goals) {
      hash = hash * 0x9E3779B97F4A7C15L + goal.shape();
    }
    this.shape = hash;
  }

  Goal first() {
    return goals.get(0);
  }

  boolean isSolved() {
    return proof != null;
  }
}
