package proxima.app.draw;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Subgraph;
import proxima.support.svg.Svg;

/**
 * Draws a goal or a cluster from the top down. A node's children leave it from left to right, and a
 * dashed edge leads from a variable to its binder.
 */
public final class GraphPicture {
  private static final double LETTER_WIDTH = 7.3;
  private static final double NODE_HEIGHT = 22;
  private static final double HEADING = 28;

  private final Graph graph;
  private final Subgraph pruned;
  private final ElkNode layout = ElkGraphUtil.createGraph();
  private final List<ElkNode> boxes = new ArrayList<>();
  private final List<ElkEdge> edges = new ArrayList<>();
  private final List<ElkEdge> bindings = new ArrayList<>();
  private boolean isPruned;

  private GraphPicture(Graph graph, int root, int most) {
    this.graph = graph;
    pruned = new Subgraph(graph, root, most);
  }

  public static String of(Graph graph, int root, int most, String title) {
    GraphPicture picture = new GraphPicture(graph, root, most);
    picture.layOut();
    return picture.draw(picture.isPruned ? title + ", pruned to " + most + " nodes" : title);
  }

  private void layOut() {
    LayoutMetaDataService.getInstance(); // Registers the options' types.
    layout.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
    layout.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    for (int vertex = 0; vertex < pruned.size(); vertex++) {
      ElkNode box = ElkGraphUtil.createNode(layout);
      String text = NodeStyle.text(graph, pruned.node(vertex));
      box.setDimensions(LETTER_WIDTH * Math.max(2, text.length()) + 12, NODE_HEIGHT);
      box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
      boxes.add(box);
    }
    for (int vertex = 0; vertex < pruned.size(); vertex++) {
      addEdges(vertex);
    }
    new LayeredLayoutProvider().layout(layout, new NullElkProgressMonitor());
  }

  private void addEdges(int vertex) {
    int arity = graph.arity(pruned.node(vertex));
    for (int i = 0; i < arity; i++) {
      int child = pruned.child(vertex, i);
      isPruned |= child == Subgraph.NONE;
      if (child != Subgraph.NONE) {
        edges.add(edge(vertex, (i + 1.0) / (arity + 1), child, 0.5));
      }
    }
    // It is laid out from the binder, so that every edge points down.
    if (pruned.binder(vertex) != Subgraph.NONE) {
      bindings.add(edge(pruned.binder(vertex), 0.95, vertex, 0.8));
    }
  }

  private ElkEdge edge(int upper, double along, int lower, double lowerAlong) {
    return ElkGraphUtil.createSimpleEdge(
        port(upper, along, NODE_HEIGHT), port(lower, lowerAlong, 0));
  }

  private ElkPort port(int vertex, double along, double y) {
    ElkPort port = ElkGraphUtil.createPort(boxes.get(vertex));
    port.setLocation(along * boxes.get(vertex).getWidth(), y);
    port.setProperty(LayeredOptions.PORT_SIDE, y == 0 ? PortSide.NORTH : PortSide.SOUTH);
    return port;
  }

  private String draw(String title) {
    double width = Math.max(layout.getWidth(), LETTER_WIDTH * title.length() + 24);
    Svg svg = new Svg(width, layout.getHeight() + HEADING);
    svg.text(12, 20, "start", "black", title);
    bindings.forEach(edge -> drawEdge(svg, edge, "#c2457a", "3 3"));
    edges.forEach(edge -> drawEdge(svg, edge, "#444", "none"));
    for (int vertex = 0; vertex < boxes.size(); vertex++) {
      ElkNode box = boxes.get(vertex);
      int node = pruned.node(vertex);
      double y = box.getY() + HEADING;
      String outline =
          "M"
              + Svg.point(box.getX(), y)
              + "h"
              + box.getWidth()
              + "v"
              + NODE_HEIGHT
              + "h"
              + -box.getWidth()
              + "z";
      svg.shape(
          "path", "d", outline, "stroke", "#777", "fill", NodeStyle.colour(graph.label(node)));
      svg.text(
          box.getX() + box.getWidth() / 2, y + 15, "middle", "black", NodeStyle.text(graph, node));
    }
    return svg.toString();
  }

  private static void drawEdge(Svg svg, ElkEdge edge, String colour, String dashes) {
    ElkEdgeSection section = edge.getSections().get(0);
    StringBuilder points =
        new StringBuilder(Svg.point(section.getStartX(), section.getStartY() + HEADING));
    section
        .getBendPoints()
        .forEach(bend -> points.append(Svg.point(bend.getX(), bend.getY() + HEADING)));
    points.append(Svg.point(section.getEndX(), section.getEndY() + HEADING));
    svg.shape(
        "polyline", "points", points, "fill", "none", "stroke", colour, "stroke-dasharray", dashes);
  }
}
