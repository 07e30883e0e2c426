package proxima.coq.graph;

import proxima.coq.wire.Wire.Label;

/** Shared terms, wherever they are stored. Equal names have equal payloads. */
public interface Nodes {
  Label label(int node);

  int payload(int node);

  int arity(int node);

  int child(int node, int position);

  /** Returns whether no index in the term points outside it. */
  boolean isClosed(int node);

  /**
   * Returns whether a node binds one variable in this child. A block of fixpoints binds several.
   */
  default boolean binds(int node, int child) {
    return switch (label(node)) {
      case PRODUCT, LAMBDA, LET_IN, PATTERN -> child == arity(node) - 1;
      default -> false;
    };
  }
}
