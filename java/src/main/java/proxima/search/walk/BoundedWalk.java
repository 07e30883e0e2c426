package proxima.search.walk;

import proxima.search.graph.AndNode;
import proxima.search.graph.OrNode;
import proxima.search.graph.ProofGraph;
import proxima.search.limits.Limits;

/**
 * The depth-first walk of one iteration. A visit gets a budget, which is the bound less the cost of
 * the path so far. If it leaves its node open, it returns the least budget that would have taken it
 * further. At the root, that is the next bound worth trying.
 */
public final class BoundedWalk {
  /** A visit returns this if no budget would help. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  private final ProofGraph graph;
  private final Expander expander;
  private final GoalTester tester;

  /** These are the shapes of the nodes from the root to the one being visited. */
  private final long[] path;

  private int iterations;
  private int deepest;

  public BoundedWalk(ProofGraph graph, Expander expander, GoalTester tester, Limits limits) {
    this.graph = graph;
    this.expander = expander;
    this.tester = tester;
    this.path = new long[limits.maxDepth()];
  }

  public int iterations() {
    return iterations;
  }

  public int deepest() {
    return deepest;
  }

  public double iterate(double bound) {
    return iterateFrom(graph.root(), bound);
  }

  /** Makes an iteration that starts at this node in place of the root. */
  public double iterateFrom(OrNode node, double bound) {
    iterations++;
    return visit(node, bound, 0);
  }

  private double visit(OrNode node, double budget, int depth) {
    if (budget < node.neededBudget(iterations)) {
      return node.neededBudget(iterations);
    }
    if (depth == path.length || expander.shortage() != null) {
      return NEVER;
    }
    path[depth] = node.shape();
    deepest = Math.max(deepest, depth + 1);

    double needs = expander.expand(node, budget);
    boolean hopeless = needs == NEVER;
    for (int i = 0; i < node.alternatives().size() && !node.isSolved(); i++) {
      AndNode alternative = node.alternatives().get(i);
      needs = Math.min(needs, follow(node, alternative, budget, depth + 1));
      if (alternative.isComplete()) {
        graph.trySolve(node);
      }
      hopeless &= alternative.isHopeless();
    }
    node.recordVisit(iterations, needs, hopeless);
    return needs;
  }

  /** Solves the children one by one. Each gets all that is left, so a solved one costs nothing. */
  private double follow(OrNode parent, AndNode alternative, double budget, int depth) {
    if (alternative.isHopeless() || loops(alternative, depth)) {
      return NEVER;
    }
    double cost = alternative.cost();
    if (cost > budget) {
      return cost;
    }
    for (OrNode child : alternative.children()) {
      if (child.isSolved()) {
        continue;
      }
      tester.consider(parent, alternative, child);
      if (child.isRefuted()) {
        return NEVER;
      }
      alternative.leadTo(child);
      int tacticsBefore = expander.tactics();
      double needs = visit(child, budget - cost, depth);
      child.addEffort(expander.tactics() - tacticsBefore);
      if (!child.isSolved()) {
        return cost + needs;
      }
    }
    return NEVER;
  }

  /**
   * Returns whether a child is already on the path. This is not remembered, because on another path
   * it may be no loop.
   */
  private boolean loops(AndNode alternative, int depth) {
    for (OrNode child : alternative.children()) {
      for (int i = 0; i < depth; i++) {
        if (path[i] == child.shape() && !child.isSolved()) {
          return true;
        }
      }
    }
    return false;
  }
}
