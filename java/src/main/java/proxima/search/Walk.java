package proxima.search;

/**
 * The depth-first walk of an iteration. A visit gets a budget, which is the bound less the cost of
 * the path so far. If it leaves its cluster open, it returns the least budget that would have taken
 * it further; at the root, that is the next bound worth trying.
 */
final class Walk {
  /** No budget would help. */
  static final double NEVER = Double.POSITIVE_INFINITY;

  private final ProofGraph graph;
  private final Expander expander;

  /** The shapes of the clusters from the root to the one being visited. */
  private final long[] path;

  private int iterations;
  private int deepest;

  Walk(ProofGraph graph, Expander expander, Limits limits) {
    this.graph = graph;
    this.expander = expander;
    this.path = new long[limits.maxDepth()];
  }

  int iterations() {
    return iterations;
  }

  int deepest() {
    return deepest;
  }

  double iterate(double bound) {
    iterations++;
    return visit(graph.root, bound, 0);
  }

  private double visit(Cluster cluster, double budget, int depth) {
    if (cluster.visitedIn == iterations && budget < cluster.needs) {
      return cluster.needs;
    }
    if (depth == path.length || expander.shortage() != null) {
      return NEVER;
    }
    path[depth] = cluster.shape;
    deepest = Math.max(deepest, depth + 1);

    double needs = expander.expand(cluster, budget);
    boolean hopeless = needs == NEVER;
    for (int i = 0; i < cluster.edges.size() && !cluster.isSolved(); i++) {
      Edge edge = cluster.edges.get(i);
      needs = Math.min(needs, follow(edge, budget, depth + 1));
      if (edge.isComplete()) {
        graph.settle(cluster);
      }
      hopeless &= edge.isHopeless();
    }
    cluster.hopeless = hopeless && !cluster.isSolved();
    cluster.visitedIn = iterations;
    cluster.needs = needs;
    return needs;
  }

  /** Solves the children in order. Each gets all that is left, so a solved one costs nothing. */
  private double follow(Edge edge, double budget, int depth) {
    if (edge.isHopeless() || loops(edge, depth)) {
      return NEVER;
    }
    double cost = edge.cost();
    if (cost > budget) {
      return cost;
    }
    for (Cluster child : edge.children) {
      if (!child.isSolved()) {
        double needs = visit(child, budget - cost, depth);
        if (!child.isSolved()) {
          return cost + needs;
        }
      }
    }
    return NEVER;
  }

  /** Not remembered beyond the iteration, because on another path the edge may be no loop. */
  private boolean loops(Edge edge, int depth) {
    for (Cluster child : edge.children) {
      for (int i = 0; i < depth; i++) {
        if (path[i] == child.shape && !child.isSolved()) {
          return true;
        }
      }
    }
    return false;
  }
}
