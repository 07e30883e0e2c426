package proxima.search.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;

/**
 * A tactic that made progress on a node, and how the goals that it left fall into groups that share
 * existential variables.
 */
final class Transition {
  final String tactic;

  /** This is the tactic's index in the node's agenda. */
  final int index;

  final Outcome.Success success;

  /**
   * This has the number of the group of each goal that is left. Groups are ordered by their first
   * goals.
   */
  private final int[] groupOf;

  Transition(String tactic, int index, Outcome.Success success) {
    this.tactic = tactic;
    this.index = index;
    this.success = success;
    this.groupOf = new int[success.goals().size()];
    Arrays.fill(groupOf, -1);
    int groups = 0;
    for (int goal = 0; goal < groupOf.length; goal++) {
      if (groupOf[goal] < 0) {
        connect(goal, groups++);
      }
    }
  }

  private void connect(int goal, int group) {
    List<Goal> goals = success.goals();
    groupOf[goal] = group;
    for (int other = 0; other < groupOf.length; other++) {
      if (groupOf[other] < 0 && goals.get(goal).sharesEvarWith(goals.get(other))) {
        connect(other, group);
      }
    }
  }

  int groupOf(int goal) {
    return groupOf[goal];
  }

  List<List<Goal>> groups() {
    List<List<Goal>> groups = new ArrayList<>();
    for (int goal = 0; goal < groupOf.length; goal++) {
      if (groupOf[goal] == groups.size()) {
        groups.add(new ArrayList<>(1));
      }
      groups.get(groupOf[goal]).add(success.goals().get(goal));
    }
    return groups;
  }

  /**
   * Returns whether both leave the same goals. Shapes do not show which goals share a variable, so
   * the groups are compared too.
   */
  boolean leadsWhere(Transition other) {
    return success.hasShapesOf(other.success) && Arrays.equals(groupOf, other.groupOf);
  }

  /** Returns the number of new subgoals after the first. */
  int extraSubgoals() {
    int subgoals = 0;
    for (Goal goal : success.goals()) {
      if (goal.isNew()) {
        subgoals++;
      }
    }
    return Math.max(0, subgoals - 1);
  }
}
