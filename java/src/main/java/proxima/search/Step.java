package proxima.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A tactic that made progress on a cluster, and how the goals that it left fall into clusters. */
final class Step {
  final String tactic;

  /** The tactic's place in the cluster's agenda. */
  final int rank;

  final Outcome.Progress progress;

  /** For each goal left, the number of its cluster. Clusters are ordered by their first goals. */
  private final int[] clusterOf;

  Step(String tactic, int rank, Outcome.Progress progress) {
    this.tactic = tactic;
    this.rank = rank;
    this.progress = progress;
    this.clusterOf = new int[progress.goals().size()];
    Arrays.fill(clusterOf, -1);
    int clusters = 0;
    for (int goal = 0; goal < clusterOf.length; goal++) {
      if (clusterOf[goal] < 0) {
        connect(goal, clusters++);
      }
    }
  }

  private void connect(int goal, int cluster) {
    List<Goal> goals = progress.goals();
    clusterOf[goal] = cluster;
    for (int other = 0; other < clusterOf.length; other++) {
      if (clusterOf[other] < 0 && goals.get(goal).sharesEvarWith(goals.get(other))) {
        connect(other, cluster);
      }
    }
  }

  int clusterOf(int goal) {
    return clusterOf[goal];
  }

  List<List<Goal>> clusters() {
    List<List<Goal>> clusters = new ArrayList<>();
    for (int goal = 0; goal < clusterOf.length; goal++) {
      if (clusterOf[goal] == clusters.size()) {
        clusters.add(new ArrayList<>(1));
      }
      clusters.get(clusterOf[goal]).add(progress.goals().get(goal));
    }
    return clusters;
  }

  /** Shapes leave out which goals share a variable, so the clusters are compared as well. */
  boolean leadsWhere(Step other) {
    return progress.hasShapesOf(other.progress) && Arrays.equals(clusterOf, other.clusterOf);
  }

  /** The number of new subgoals after the first. */
  int extraSubgoals() {
    int subgoals = 0;
    for (Goal goal : progress.goals()) {
      if (goal.isNew()) {
        subgoals++;
      }
    }
    return Math.max(0, subgoals - 1);
  }
}
