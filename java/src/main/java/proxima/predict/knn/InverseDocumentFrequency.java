package proxima.predict.knn;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import proxima.knowledge.features.FeatureSet;
import proxima.knowledge.index.Corpus;

/** Each feature's inverse document frequency, ln(steps / steps that have it), in a byte. */
final class InverseDocumentFrequency {
  private static final int UNITS_PER_NAT = 8;
  private static final int TABULATED = 4096;

  /**
   * The frequencies in the loaded libraries. They are kept between searches, because counting them
   * is slow.
   */
  static final class Counts {
    private final int steps;
    private final int[] frequencies = new int[FeatureSet.COUNT];
    private final byte[] logarithms = new byte[FeatureSet.COUNT];

    Counts(Corpus libraries) {
      steps = libraries.size();
      libraries.forEachFrequency((feature, count) -> frequencies[feature] += count);
      byte[] table = new byte[TABULATED];
      for (int frequency = 0; frequency < TABULATED; frequency++) {
        table[frequency] = logarithm(frequency);
      }
      for (int feature = 0; feature < logarithms.length; feature++) {
        int frequency = frequencies[feature];
        logarithms[feature] = frequency < TABULATED ? table[frequency] : logarithm(frequency);
      }
    }
  }

  private final byte[] logarithms;
  private final int heaviest;

  InverseDocumentFrequency(Counts libraries, Corpus file) {
    heaviest = logarithm(libraries.steps + file.size()) + 2;
    logarithms = libraries.logarithms.clone();
    Int2IntOpenHashMap inFile = new Int2IntOpenHashMap();
    file.forEachFrequency(inFile::addTo);
    for (Int2IntMap.Entry entry : inFile.int2IntEntrySet()) {
      int feature = entry.getIntKey();
      logarithms[feature] = logarithm(libraries.frequencies[feature] + entry.getIntValue());
    }
  }

  private static byte logarithm(int count) {
    return (byte) Math.min(Byte.MAX_VALUE, Math.round(UNITS_PER_NAT * Math.log1p(count)));
  }

  int of(int feature) {
    return Math.max(1, heaviest - logarithms[feature]);
  }

  int total(int[] features) {
    int total = 0;
    for (int feature : features) {
      total += of(feature);
    }
    return total;
  }

  /** Returns the share of two sets that they have in common. Two empty sets count as the same. */
  static float ratio(int shared, int either) {
    return either == 0 ? 1 : (float) shared / either;
  }
}
