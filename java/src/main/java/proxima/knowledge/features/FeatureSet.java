package proxima.knowledge.features;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import proxima.coq.graph.Hashing;

/** Collects features. A finished set is an array of distinct numbers in rising order. */
public final class FeatureSet {
  /** Features are hashed to this many bits, so that a table over all of them fits a CPU's cache. */
  public static final int BITS = 20;

  public static final int COUNT = 1 << BITS;

  private final IntArrayList features = new IntArrayList(64);
  private final long salt;

  /** Sets of different channels have no feature in common, but for collisions. */
  FeatureSet(Channel channel) {
    salt = Hashing.mix(channel.ordinal(), 0);
  }

  void add(long feature) {
    features.add((int) (Hashing.mix(salt, feature) >>> (64 - BITS)));
  }

  void addAll(long[] raw) {
    for (long feature : raw) {
      add(feature);
    }
  }

  int[] finish() {
    int[] sorted = features.elements();
    Arrays.sort(sorted, 0, features.size());
    int size = 0;
    for (int i = 0; i < features.size(); i++) {
      if (size == 0 || sorted[size - 1] != sorted[i]) {
        sorted[size++] = sorted[i];
      }
    }
    return Arrays.copyOf(sorted, size);
  }
}
