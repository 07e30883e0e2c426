package proxima.engine.session;

import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.DefinitionHasher;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Subgraph;
import proxima.coq.wire.Wire;

/**
 * Answers {@code Proxima Inspect} with a definition's structural hashes and its size as a graph.
 */
final class DefinitionReport {
  private static final int MOST_VERTICES = 1_000_000;

  private DefinitionReport() {}

  static String of(Wire.Inspect inspect) {
    Graph graph = Graph.of(inspect.graph());
    Object2LongOpenHashMap<String> hashes = new Object2LongOpenHashMap<>();
    DefinitionHasher definitions = new DefinitionHasher(graph, hashes::getLong);
    for (int cluster : inspect.clusters()) {
      long[] members = definitions.hashes(cluster);
      for (int i = 0; i < members.length; i++) {
        hashes.put(definitions.name(cluster, i), members[i]);
      }
    }
    int others = inspect.clusters().length - 1;
    int cluster = inspect.clusters()[others];
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < graph.arity(cluster); i++) {
      String name = graph.text(graph.child(cluster, i));
      lines.add("%016x %s".formatted(hashes.getLong(name), GlobalName.inLibrary(name)));
    }
    Subgraph whole = new Subgraph(graph, cluster, MOST_VERTICES);
    lines.add(
        "%s and %s, resting on %s."
            .formatted(
                Messages.count(whole.size(), "node"),
                Messages.count(whole.edgeCount(), "edge"),
                Messages.count(others, "other cluster")));
    return String.join("\n", lines);
  }
}
