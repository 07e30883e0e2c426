package proxima.coq.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.function.ToLongFunction;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire.Label;

/**
 * Gives each definition a structural hash. It covers the whole cluster and, through their hashes,
 * all that the cluster rests on. No name goes into it but an axiom's last: nothing else tells two
 * parameters of one type apart, such as the sum and the product of real numbers.
 */
public final class DefinitionHasher {
  private final Graph graph;
  private final TermHasher hasher;
  private final ToLongFunction<String> earlier;

  /** {@code earlier} gives a definition's hash by its name, or 0 if it has none. */
  public DefinitionHasher(Graph graph, ToLongFunction<String> earlier) {
    this.graph = graph;
    this.earlier = earlier;
    hasher = new TermHasher(graph);
  }

  /** Returns the hashes of a cluster's members. */
  public long[] hashes(int cluster) {
    if (cluster < 0 || cluster >= graph.size() || graph.label(cluster) != Label.CLUSTER) {
      throw new MalformedMessageException("node " + cluster + " is not a cluster");
    }
    Object2IntOpenHashMap<String> members = new Object2IntOpenHashMap<>(graph.arity(cluster));
    for (int i = 0; i < graph.arity(cluster); i++) {
      if (!Graph.isDefinition(graph.label(graph.child(cluster, i)))) {
        throw new MalformedMessageException("cluster " + cluster + " holds a term");
      }
      members.put(name(cluster, i), i);
    }
    hasher.nextRound();
    long whole = hasher.hash(cluster, node -> payload(node, members));
    long[] hashes = new long[graph.arity(cluster)];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = Hashing.mix(whole, i);
    }
    return hashes;
  }

  public String name(int cluster, int member) {
    return graph.text(graph.child(cluster, member));
  }

  private long payload(int node, Object2IntOpenHashMap<String> members) {
    Label label = graph.label(node);
    if (!Graph.hasText(label)) {
      return graph.payload(node);
    }
    String text = graph.text(node);
    if (label == Label.DEFINE_AXIOM) {
      return Hashing.of(GlobalName.label(text));
    }
    if (members.containsKey(text)) {
      return members.getInt(text);
    }
    long known = Graph.isGlobal(label) ? earlier.applyAsLong(text) : 0;
    return known != 0 ? known : Hashing.of(text);
  }
}
