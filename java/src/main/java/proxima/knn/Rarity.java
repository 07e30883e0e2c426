package proxima.knn;

import proxima.features.FeatureSet;

/** Each feature's inverse document frequency, ln(steps / steps that have it), in a byte. */
final class Rarity {
  private static final int UNITS_PER_NAT = 8;
  private static final int TABULATED = 4096;

  private final byte[] weights = new byte[FeatureSet.COUNT];

  Rarity(int[] frequencies, int steps) {
    byte[] table = new byte[TABULATED];
    for (int frequency = 0; frequency < TABULATED; frequency++) {
      table[frequency] = weight(frequency, steps);
    }
    for (int feature = 0; feature < weights.length; feature++) {
      int frequency = frequencies[feature];
      weights[feature] = frequency < TABULATED ? table[frequency] : weight(frequency, steps);
    }
  }

  private static byte weight(int frequency, int steps) {
    double units = UNITS_PER_NAT * Math.log((steps + 4.0) / (frequency + 1.0));
    return (byte) Math.max(1, Math.min(Byte.MAX_VALUE, Math.round(units)));
  }

  int of(int feature) {
    return weights[feature];
  }

  int total(int[] features) {
    int total = 0;
    for (int feature : features) {
      total += weights[feature];
    }
    return total;
  }

  /** The weighted Jaccard index of two sets. */
  float similarity(int[] first, int[] second) {
    int shared = 0;
    int either = 0;
    int i = 0;
    int j = 0;
    while (i < first.length && j < second.length) {
      int a = first[i];
      int b = second[j];
      int weight = weights[Math.min(a, b)];
      either += weight;
      shared += a == b ? weight : 0;
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
    }
    for (; i < first.length; i++) {
      either += weights[first[i]];
    }
    for (; j < second.length; j++) {
      either += weights[second[j]];
    }
    return ratio(shared, either);
  }

  /** Two empty sets are alike. */
  static float ratio(int shared, int either) {
    return either == 0 ? 1 : (float) shared / either;
  }
}
