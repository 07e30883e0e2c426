package proxima.neural.dataset;

import java.nio.IntBuffer;
import proxima.coq.graph.Nodes;
import proxima.coq.wire.Wire.Label;

/** The one graph of a dataset. A global's payload is its definition, or -1 if that is unknown. */
record SharedGraph(IntBuffer rows) implements Nodes {
  static final int CLOSED = 0x80;
  private static final Label[] LABELS = Label.values();

  @Override
  public Label label(int node) {
    return LABELS[rows.get(node) & (CLOSED - 1)];
  }

  @Override
  public int payload(int node) {
    return rows.get(node + 1);
  }

  @Override
  public int arity(int node) {
    return rows.get(node) >>> 8;
  }

  @Override
  public int child(int node, int position) {
    return rows.get(node + 2 + position);
  }

  @Override
  public boolean isClosed(int node) {
    return (rows.get(node) & CLOSED) != 0;
  }

  int size() {
    int size = 0;
    for (int node = 0; node < rows.limit(); node += 2 + arity(node)) {
      size++;
    }
    return size;
  }
}
