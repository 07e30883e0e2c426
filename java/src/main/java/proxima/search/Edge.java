package proxima.search;

/**
 * An AND node: a step, and the independent clusters that it leaves, all of which must be solved.
 */
final class Edge {
  final Step step;
  final Cluster[] children;
  private final Agenda agenda;
  private final double branchingCost;

  Edge(Step step, Cluster[] children, Agenda agenda, Limits limits) {
    this.step = step;
    this.children = children;
    this.agenda = agenda;
    boolean entangles = children.length < step.progress.goals().size() && step.extraSubgoals() > 0;
    this.branchingCost =
        limits.subgoalCost() * step.extraSubgoals() + (entangles ? limits.evarCost() : 0);
  }

  double cost() {
    return agenda.cost(step.rank) + branchingCost;
  }

  int solvedChildren() {
    int solved = 0;
    for (Cluster child : children) {
      if (child.isSolved()) {
        solved++;
      }
    }
    return solved;
  }

  boolean isComplete() {
    return solvedChildren() == children.length;
  }

  boolean isHopeless() {
    for (Cluster child : children) {
      if (child.hopeless) {
        return true;
      }
    }
    return false;
  }
}
