package proxima.predict.logic;

import java.util.Optional;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.release.Release;

/** The number types of the standard library, with the keys of their notations. */
public enum NumberType {
  NAT("nat"),
  N("N"),
  Z("Z"),
  REAL("R");

  private final String key;

  NumberType(String key) {
    this.key = key;
  }

  public static Optional<NumberType> of(Graph graph, int type) {
    String name = Graph.isGlobal(graph.label(type)) ? graph.text(type) : "";
    return Stream.of(values())
        .filter(it -> Release.isStandard(name) && it.key.equals(GlobalName.label(name)))
        .findFirst();
  }

  /** Writes an expression so that it has this type, whichever notations are open. */
  public String write(String expression) {
    return (expression.matches("\\d+") ? expression : "(" + expression + ")") + "%" + key;
  }
}
