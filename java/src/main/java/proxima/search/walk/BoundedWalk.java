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
  private final ProofReuse reuse;
  private final ProgressEstimate progress;
  private final GoalTester tester;

  /** These are the shapes of the nodes from the root to the one being visited. */
  private final long[] path;

  private int iterations;
  private int deepest;

  public BoundedWalk(
      ProofGraph graph,
      Expander expander,
      ProofReuse reuse,
      ProgressEstimate progress,
      GoalTester tester,
      Limits limits) {
    this.progress = progress;
    this.tester = tester;
    this.reuse = reuse;
    this.graph = graph;
    this.expander = expander;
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

    reuse.offerKnownProof(node);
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
    if (node.isSolved()) {
      reuse.remember(node);
    }
    node.recordVisit(iterations, needs, hopeless);
    return needs;
  }

  /** Solves the children one by one. Each gets all that is left, so a solved one costs nothing. */
  private double follow(OrNode parent, AndNode alternative, double budget, int depth) {
    if (alternative.isHopeless() || loops(alternative, depth)) {
      return NEVER;
    }
    double cost = progress.cost(parent, alternative);
    if (cost > budget) {
      return cost;
    }
    for (int i = progress.nextChild(alternative); i >= 0; i = progress.nextChild(alternative)) {
      OrNode child = alternative.children().get(i);
      tester.consider(parent, alternative, child);
      progress.enter(alternative, child);
      reuse.prepare(parent, alternative, i);
      double needs = visitOrItsTwin(child, budget - cost, depth);
      if (!child.isSolved()) {
        return cost + needs;
      }
    }
    return NEVER;
  }

  private double visitOrItsTwin(OrNode node, double budget, int depth) {
    OrNode twin = reuse.representative(node);
    if (node.isRefuted() || twin.isRefuted()) {
      return NEVER;
    }
    int tacticsBefore = expander.tactics();
    double needs = visit(twin, budget, depth);
    node.addEffort(expander.tactics() - tacticsBefore);
    return twin != node && twin.isSolved() ? visitOrItsTwin(node, budget, depth) : needs;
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
