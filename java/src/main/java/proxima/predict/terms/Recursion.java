package proxima.predict.terms;

import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
/** Reads how a fixpoint calls itself. */
final class Recursion {
  private static final int MOST_VISITS = 500;

  private final Graph graph;
  private int parameters;
  private int visits;
  private long changed;

  private Recursion(Graph graph) { this.graph = graph; }

  /** Returns a bit for each of the fixpoint's own parameters that some recursive call changes. */
  static long changedParameters(Graph graph, int fix) {
    if (graph.arity(fix) > 1) { return -1; }
    Recursion recursion = new Recursion(graph);
    int body = graph.child(graph.child(fix, 0), 1);
    for (; graph.label(body) == Label.LAMBDA; body = graph.child(body, 1)) { recursion.parameters++; }
    recursion.visit(body, recursion.parameters);
    return recursion.changed;
  }

  /** {@code depth} counts the binders between the fixpoint's own and the term. */
  private void visit(int term, int depth) {
    if (++visits > MOST_VISITS || graph.isClosed(term) || graph.label(term) == Label.FIX) { return; }
    if (graph.label(term) == Label.APPLICATION && isIndex(graph.head(term), depth + 1)) {
      for (int i = 0; i < Math.min(parameters, graph.arity(term) - 1); i++) {
        changed |= isIndex(graph.child(term, i + 1), depth - i) ? 0 : 1L << i;
      }
    }
    for (int i = 0; i < graph.arity(term); i++) {
      visit(graph.child(term, i), graph.binds(term, i) ? depth + 1 : depth);
    }
  }

  private boolean isIndex(int term, int index) { return graph.label(term) == Label.BOUND && graph.payload(term) == index; }
}
