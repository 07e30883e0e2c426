package proxima.neural.graph2tac;

import proxima.coq.wire.Wire.Label;

/** An edge is labelled by the node that it leaves and the part that it leads to. */
final class EdgeLabels {
  /**
   * Trained models have rows for this many labels, so it must not follow the protocol if that gains
   * more.
   */
  static final int NODE_LABELS = 34;

  private static final int PARTS = 6;
  static final int COUNT = NODE_LABELS * PARTS;

  private EdgeLabels() {}

  /** Arguments and hypotheses count from the last: the first ones are mostly types. */
  static int toChild(Label label, int position, int arity) {
    boolean isCountedBack = position > 0 && (label == Label.APPLICATION || label == Label.GOAL);
    return label.ordinal() * PARTS
        + Math.min(PARTS - 1, isCountedBack ? arity - position : position);
  }

  /**
   * Returns the label of an edge to a binder. It takes the last place, which no variable's child
   * uses.
   */
  static int toBinder(Label label) {
    return label.ordinal() * PARTS + PARTS - 1;
  }
}
