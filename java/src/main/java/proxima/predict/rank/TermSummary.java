package proxima.predict.rank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;

/**
 * The top of a term, as a set.
 *
 * @param nodes its distinct subterms, breadth-first and up to a limit
 * @param labels a bit for each kind of node among them
 */
@SuppressWarnings("ArrayRecordComponent") // Summaries are never compared.
record TermSummary(int[] nodes, long labels) {
  private static final int MOST_NODES = 200;

  /** This is added to both sizes, so that the growth of a small term counts little. */
  private static final double SMALL_SIZE = 5;

  /** Returns the logarithm of the ratio of two sizes, kept from -1 to 1. */
  static double growth(int before, int after) {
    return Math.max(-1, Math.min(1, Math.log((after + SMALL_SIZE) / (before + SMALL_SIZE))));
  }

  static TermSummary of(Graph graph, int term) {
    IntArrayList nodes = IntArrayList.of(term);
    IntOpenHashSet seen = IntOpenHashSet.of(term);
    long labels = 0;
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.getInt(i);
      labels |= 1L << graph.label(node).ordinal();
      for (int child = 0; child < graph.arity(node) && nodes.size() < MOST_NODES; child++) {
        if (seen.add(graph.child(node, child))) {
          nodes.add(graph.child(node, child));
        }
      }
    }
    return new TermSummary(nodes.toIntArray(), labels);
  }

  int size() {
    return nodes.length;
  }

  boolean has(Label label) {
    return (labels >> label.ordinal() & 1) != 0;
  }
}
