package proxima.coq.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire.Label;

/** A goal node, read as hypotheses and a conclusion. Hypotheses are numbered from the oldest. */
public final class Sequent {
  private final Graph graph;
  private final int node;
  private final Object2IntOpenHashMap<String> places;

  public Sequent(Graph graph, int node) {
    if (node < 0 || node >= graph.size() || graph.label(node) != Label.GOAL) {
      throw new MalformedMessageException("node " + node + " is not a goal");
    }
    this.graph = graph;
    this.node = node;
    places = new Object2IntOpenHashMap<>(size());
    places.defaultReturnValue(-1);
    for (int i = 0; i < size(); i++) {
      Label label = graph.label(declaration(i));
      if (label != Label.HYPOTHESIS && label != Label.SECTION_VARIABLE) {
        throw new MalformedMessageException("goal " + node + " has a " + label + " for hypothesis");
      }
      places.put(name(i), i);
    }
  }

  public Graph graph() {
    return graph;
  }

  public int conclusion() {
    return graph.child(node, 0);
  }

  public int size() {
    return graph.arity(node) - 1;
  }

  public int declaration(int hypothesis) {
    return graph.child(node, hypothesis + 1);
  }

  public String name(int hypothesis) {
    return graph.text(declaration(hypothesis));
  }

  public int type(int hypothesis) {
    return graph.child(declaration(hypothesis), 0);
  }

  public boolean isSectionVariable(int hypothesis) {
    return graph.label(declaration(hypothesis)) == Label.SECTION_VARIABLE;
  }

  /** Returns the hypothesis of this name, or -1. */
  public int find(String name) {
    return places.getInt(name);
  }
}
