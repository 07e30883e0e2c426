package proxima.predict;

import proxima.graph.Graph;
import proxima.wire.Wire.Label;

/**
 * How unlikely a pattern is to unify with a term, as a cost. The pattern's variables are its
 * indices. A clash of symbols does not rule it out, as Coq may unfold one of them.
 */
final class Misfit {
  /** For different heads, and for two clashes below them. */
  static final double NONE = Double.POSITIVE_INFINITY;

  private static final double CLASH_COST = 2;
  private static final double AGREEMENT_GAIN = 0.3;
  private static final int MOST_AGREEMENTS = 5;
  private static final int DEEPEST = 4;

  /** Earlier arguments are mostly implicit, and follow from these. */
  private static final int LAST_ARGUMENTS = 2;

  private final Graph graph;
  private int agreements;
  private int clashes;

  private Misfit(Graph graph) {
    this.graph = graph;
  }

  /** Below 0 where much of the pattern is seen to fit. */
  static double of(Graph graph, int pattern, int term) {
    if (graph.head(pattern) != graph.head(term) || graph.arity(pattern) != graph.arity(term)) {
      return NONE;
    }
    Misfit misfit = new Misfit(graph);
    misfit.compareArguments(pattern, term, DEEPEST);
    return misfit.clashes > 1
        ? NONE
        : CLASH_COST * misfit.clashes
            - AGREEMENT_GAIN * Math.min(misfit.agreements, MOST_AGREEMENTS);
  }

  private void compareArguments(int pattern, int term, int depth) {
    int arity = graph.label(pattern) == Label.APPLICATION ? graph.arity(pattern) : 0;
    for (int i = Math.max(1, arity - LAST_ARGUMENTS); i < arity && depth > 0; i++) {
      compare(graph.child(pattern, i), graph.child(term, i), depth - 1);
    }
  }

  private void compare(int pattern, int term, int depth) {
    int head = graph.head(pattern);
    if (!isRigid(head) || graph.label(graph.head(term)) == Label.EVAR) {
      return;
    }
    if (head == graph.head(term) && graph.arity(pattern) == graph.arity(term)) {
      agreements++;
      compareArguments(pattern, term, depth);
    } else {
      clashes++;
    }
  }

  private boolean isRigid(int head) {
    return Graph.isGlobal(graph.label(head)) || graph.label(head) == Label.VARIABLE;
  }
}
