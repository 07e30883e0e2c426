package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Map;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.ComputeDevice;

/**
 * Sorts the vertices of a batch by the labels of their edges. The edges' part of a message depends
 * on nothing else, so training computes it once for each pattern. That saves a sixth of the
 * backbone's products.
 */
public final class EdgePatterns {
  private static final int OWN_EDGE = 2 * EdgeLabels.COUNT;

  private interface EdgeEnds {
    void accept(int vertex, int label);
  }

  private EdgePatterns() {}

  /**
   * Returns each vertex's pattern as {@code patterns}, and the edges of one vertex of each pattern
   * as {@code pattern_owners}, {@code pattern_labels} and {@code pattern_sizes}.
   */
  public static Map<String, Tensor> of(GraphBatch batch, ComputeDevice device) {
    // A sum does not depend on the order of the edges, and 64 bits do not collide in a batch.
    long[] hashes = new long[batch.vertices()];
    forEachEnd(batch, (vertex, label) -> hashes[vertex] += HashCommon.murmurHash3(label + 1L));
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    int[] patterns = new int[hashes.length];
    boolean[] isFirst = new boolean[hashes.length];
    for (int vertex = 0; vertex < hashes.length; vertex++) {
      patterns[vertex] = numbers.getOrDefault(hashes[vertex], numbers.size());
      isFirst[vertex] = patterns[vertex] == numbers.size();
      if (isFirst[vertex]) {
        numbers.put(hashes[vertex], patterns[vertex]);
      }
    }
    IntArrayList owners = new IntArrayList();
    IntArrayList labels = new IntArrayList();
    int[] sizes = new int[numbers.size()];
    forEachEnd(
        batch,
        (vertex, label) -> {
          if (isFirst[vertex]) {
            owners.add(patterns[vertex]);
            labels.add(label);
            sizes[patterns[vertex]]++;
          }
        });
    return Map.of(
        "patterns", device.indices(patterns),
        "pattern_owners", device.indices(owners.toIntArray()),
        "pattern_labels", device.indices(labels.toIntArray()),
        "pattern_sizes", device.indices(sizes));
  }

  /** Visits each edge, its reverse and each self edge, by its row in the table of edges. */
  private static void forEachEnd(GraphBatch batch, EdgeEnds visitor) {
    for (int edge = 0; edge < batch.edgeLabels.size(); edge++) {
      visitor.accept(batch.targets.getInt(edge), batch.edgeLabels.getInt(edge));
      visitor.accept(batch.sources.getInt(edge), batch.edgeLabels.getInt(edge) + EdgeLabels.COUNT);
    }
    for (int vertex = 0; vertex < batch.vertices(); vertex++) {
      visitor.accept(vertex, OWN_EDGE);
    }
  }
}
