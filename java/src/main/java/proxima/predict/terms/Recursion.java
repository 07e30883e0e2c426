package proxima.predict.terms;

import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;

/**
 * How a fixpoint calls itself.
 *
 * @param changed a bit for each argument for which some call passes something else
 * @param skipsLevels it also matches on a part of its argument, as {@code fib} does
 */
public record Recursion(long changed, boolean skipsLevels) {
  static final Recursion NONE = new Recursion(0, false);

  private static final int MOST_VISITS = 500;

  public boolean changes(int argument) {
    return argument < Long.SIZE && (changed >>> argument & 1) != 0;
  }

  /** Reads a fixpoint that stands under so many parameters of its definition. */
  static Recursion of(Graph graph, int fix, int outerParameters) {
    if (graph.arity(fix) > 1) {
      return new Recursion(-1L << outerParameters, false);
    }
    Reader reader = new Reader(graph);
    int body = graph.child(graph.child(fix, 0), 1);
    for (; graph.label(body) == Label.LAMBDA; body = graph.child(body, 1)) {
      reader.parameters++;
    }
    reader.visit(body, reader.parameters);
    return new Recursion(reader.changed << outerParameters, reader.skipsLevels);
  }

  private static final class Reader {
    private final Graph graph;
    private int parameters;
    private int visits;
    private long changed;
    private boolean skipsLevels;

    Reader(Graph graph) {
      this.graph = graph;
    }

    /** {@code depth} counts the binders between the fixpoint's own and the term. */
    void visit(int term, int depth) {
      if (++visits > MOST_VISITS || graph.isClosed(term) || graph.label(term) == Label.FIX) {
        return;
      }
      if (graph.label(term) == Label.APPLICATION && indexOf(graph.head(term)) == depth + 1) {
        for (int i = 0; i < Math.min(parameters, graph.arity(term) - 1); i++) {
          changed |= indexOf(graph.child(term, i + 1)) == depth - i ? 0 : 1L << i;
        }
      }
      skipsLevels |=
          graph.label(term) == Label.CASES && indexOf(graph.child(term, 1)) <= depth - parameters;
      for (int i = 0; i < graph.arity(term); i++) {
        visit(graph.child(term, i), graph.binds(term, i) ? depth + 1 : depth);
      }
    }

    private int indexOf(int term) {
      return graph.label(term) == Label.BOUND ? graph.payload(term) : Integer.MAX_VALUE;
    }
  }
}
