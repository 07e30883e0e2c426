package proxima.neural.dataset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Hashing;
import proxima.coq.wire.Wire.Label;

/** Copies terms from the graphs of proofs and libraries into a {@link SharedGraph}. */
final class GraphMerger {
  private final IntArrayList rows;

  /**
   * Nodes are found by a 64-bit hash of their row. A billion would be needed for one clash to be
   * likely.
   */
  private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();

  GraphMerger(IntArrayList rows) {
    this.rows = rows;
    nodes.defaultReturnValue(-1);
  }

  /** Copies from one graph, each node once. */
  final class Copier {
    private final Graph graph;
    private final ToIntFunction<String> definitions;
    private final int[] copies;

    Copier(Graph graph, ToIntFunction<String> definitions) {
      this.graph = graph;
      this.definitions = definitions;
      copies = new int[graph.size()];
      Arrays.fill(copies, -1);
    }

    int copy(int root) {
      IntArrayList pending = IntArrayList.of(root);
      while (!pending.isEmpty()) {
        int node = pending.topInt();
        int before = pending.size();
        for (int i = 0; i < graph.arity(node) && copies[node] < 0; i++) {
          if (copies[graph.child(node, i)] < 0) {
            pending.push(graph.child(node, i));
          }
        }
        if (pending.size() == before) {
          pending.popInt();
          copies[node] = copies[node] < 0 ? share(node) : copies[node];
        }
      }
      return copies[root];
    }

    private int share(int node) {
      int start = rows.size();
      int closed = graph.isClosed(node) ? SharedGraph.CLOSED : 0;
      rows.add(graph.label(node).ordinal() | closed | (graph.arity(node) << 8));
      rows.add(payload(node));
      for (int i = 0; i < graph.arity(node); i++) {
        rows.add(copies[graph.child(node, i)]);
      }
      long hash = 0;
      for (int at = start; at < rows.size(); at++) {
        hash = Hashing.mix(hash, rows.getInt(at));
      }
      int known = nodes.putIfAbsent(hash, start);
      if (known < 0) {
        return start;
      }
      rows.size(start);
      return known;
    }

    private int payload(int node) {
      Label label = graph.label(node);
      if (Graph.isGlobal(label) || Graph.isDefinition(label)) {
        return definitions.applyAsInt(graph.text(node));
      }
      return Graph.hasText(label) ? (int) Hashing.of(graph.text(node)) : graph.payload(node);
    }
  }
}
