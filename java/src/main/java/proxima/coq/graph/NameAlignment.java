package proxima.coq.graph;

import java.util.LinkedHashMap;
import java.util.Map;
import proxima.coq.wire.Wire.Label;

/** Lays one goal over another, and pairs the names that stand in the same places. */
public final class NameAlignment {
  private static final int MOST_VISITS = 2000;

  private final Graph from;
  private final Graph to;
  private final Map<String, String> pairs = new LinkedHashMap<>();
  private int visits;
  private boolean shapesDiffer;

  private NameAlignment(Graph from, Graph to) {
    this.from = from;
    this.to = to;
  }

  /**
   * Returns the new label for each global or hypothesis of the old goal that has changed. A name
   * that stays in one place stays in all.
   */
  public static Map<String, String> of(Sequent old, Sequent now) {
    NameAlignment alignment = new NameAlignment(old.graph(), now.graph());
    alignment.align(old.conclusion(), now.conclusion());
    for (int back = 1; back <= Math.min(old.size(), now.size()); back++) {
      int before = old.size() - back;
      int after = now.size() - back;
      if (now.find(old.name(before)) < 0 && old.find(now.name(after)) < 0) {
        alignment.pairs.putIfAbsent(old.name(before), now.name(after));
      }
      alignment.align(old.type(before), now.type(after));
    }
    alignment.pairs.entrySet().removeIf(it -> it.getKey().equals(it.getValue()));
    return alignment.pairs;
  }

  /** Returns whether the conclusions of two goals differ in names at most. */
  public static boolean haveOneShape(Sequent old, Sequent now) {
    NameAlignment alignment = new NameAlignment(old.graph(), now.graph());
    alignment.align(old.conclusion(), now.conclusion());
    return !alignment.shapesDiffer;
  }

  private void align(int old, int now) {
    if (++visits > MOST_VISITS) {
      return;
    } else if (isNamed(from, old) && isNamed(to, now)) {
      String before = GlobalName.label(from.text(old));
      pairs.merge(
          before,
          GlobalName.label(to.text(now)),
          (first, next) -> next.equals(before) ? next : first);
    } else if (from.label(old) == to.label(now) && from.arity(old) == to.arity(now)) {
      for (int i = 0; i < from.arity(old); i++) {
        align(from.child(old, i), to.child(now, i));
      }
    } else {
      shapesDiffer = true;
    }
  }

  private static boolean isNamed(Graph graph, int node) {
    return Graph.isGlobal(graph.label(node)) || graph.label(node) == Label.VARIABLE;
  }
}
