package proxima.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import proxima.wire.MalformedMessageException;
import proxima.wire.Wire.Label;

/**
 * Gives each definition a structural hash. It covers the whole cluster and, through their hashes,
 * all that the cluster rests on. No name goes into it.
 */
public final class Definitions {
  private final Graph graph;
  private final TermHasher hasher;
  private final Object2LongOpenHashMap<String> hashes = new Object2LongOpenHashMap<>();

  public Definitions(Graph graph) {
    this.graph = graph;
    hasher = new TermHasher(graph);
  }

  /** Takes in a cluster, after those that it rests on. */
  public void add(int cluster) {
    if (cluster < 0 || cluster >= graph.size() || graph.label(cluster) != Label.CLUSTER) {
      throw new MalformedMessageException("node " + cluster + " is not a cluster");
    }
    Object2IntOpenHashMap<String> members = new Object2IntOpenHashMap<>();
    for (int i = 0; i < graph.arity(cluster); i++) {
      members.put(graph.text(graph.child(cluster, i)), i);
    }
    hasher.nextRound();
    long whole = hasher.hash(cluster, node -> payload(node, members));
    for (int i = 0; i < graph.arity(cluster); i++) {
      hashes.put(graph.text(graph.child(cluster, i)), Hashing.mix(whole, i));
    }
  }

  private long payload(int node, Object2IntOpenHashMap<String> members) {
    Label label = graph.label(node);
    if (!Graph.hasText(label)) {
      return graph.payload(node);
    }
    String text = graph.text(node);
    if (members.containsKey(text)) {
      return members.getInt(text);
    }
    return hashes.containsKey(text) ? hashes.getLong(text) : Hashing.of(text);
  }

  public long hash(String name) {
    return hashes.getLong(name);
  }
}
