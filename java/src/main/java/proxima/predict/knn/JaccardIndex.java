package proxima.predict.knn;

/**
 * Holds up to 64 feature sets, and compares another set with all of them in one pass over its
 * features.
 */
final class JaccardIndex {
  static final int MOST = Long.SIZE;

  /** Most features are in none of the sets, and in a sparse table that shows at the first slot. */
  private static final int SLOTS_PER_FEATURE = 8;

  private final InverseDocumentFrequency idf;
  private final int[] features;
  private final long[] holders;
  private final int[] totals;
  private final int[] shared;
  private int total;

  JaccardIndex(InverseDocumentFrequency idf, int[]... sets) {
    this.idf = idf;
    totals = new int[sets.length];
    shared = new int[sets.length];
    int count = 1;
    for (int[] set : sets) {
      count += set.length;
    }
    features = new int[Integer.highestOneBit(count) * SLOTS_PER_FEATURE];
    holders = new long[features.length];
    for (int i = 0; i < sets.length; i++) {
      totals[i] = idf.total(sets[i]);
      for (int feature : sets[i]) {
        int slot = slot(feature);
        features[slot] = feature;
        holders[slot] |= 1L << i;
      }
    }
  }

  private int slot(int feature) {
    int mask = features.length - 1;
    int slot = feature & mask;
    while (holders[slot] != 0 && features[slot] != feature) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Compares a set with all the held ones. {@link #similarity} then gives the results. */
  void measure(int[] set) {
    for (int i = 0; i < shared.length; i++) {
      shared[i] = 0;
    }
    int sum = 0;
    for (int feature : set) {
      int weight = idf.of(feature);
      sum += weight;
      for (long sets = holders[slot(feature)]; sets != 0; sets &= sets - 1) {
        shared[Long.numberOfTrailingZeros(sets)] += weight;
      }
    }
    total = sum;
  }

  /** Returns the weighted Jaccard index of the measured set and one of these. */
  float similarity(int reference) {
    return InverseDocumentFrequency.ratio(
        shared[reference], total + totals[reference] - shared[reference]);
  }
}
