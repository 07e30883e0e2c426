package proxima.app.draw;

import java.util.Locale;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;

/** How a node is written and coloured, after the paper's figures. */
final class NodeStyle {
  private NodeStyle() {}

  static String text(Graph graph, int node) {
    Label label = graph.label(node);
    if (Graph.hasText(label) && label != Label.VARIABLE) {
      boolean isQualified = Graph.isGlobal(label) || Graph.isDefinition(label);
      return isQualified ? GlobalName.label(graph.text(node)) : graph.text(node);
    }
    return switch (label) {
      case PRODUCT -> "∀";
      case LAMBDA -> "λ";
      case APPLICATION -> "@";
      case BOUND, VARIABLE -> "↑";
      case GOAL -> "⊢";
      case EVAR, META -> "?";
      case CASES -> "match";
      case LET_IN -> "let";
      case PROP -> "Prop";
      case SPROP -> "SProp";
      case SET -> "Set";
      case TYPE -> "Type";
      default -> label.name().toLowerCase(Locale.ROOT);
    };
  }

  static String colour(Label label) {
    if (Graph.isDefinition(label) || label == Label.GOAL) {
      return "#ffe2b0";
    }
    if (label == Label.HYPOTHESIS || label == Label.SECTION_VARIABLE) {
      return "#d3f0d0";
    }
    return Graph.isGlobal(label) ? "#d5e6fa" : "#f4f4f4";
  }
}
