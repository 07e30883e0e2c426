package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;

/**
 * Which base tactics and definitions the proofs above a goal have used. A proof's distance is 1 if
 * it stands just above. Models store weights for these numbers, so they must not change.
 */
public final class FileHabits {
  /** Proofs that are further away do not count. */
  public static final int MOST_PROOFS = 100;

  /** A tactic is counted once for each of these, by which its weight falls with each proof. */
  private static final double[] DECAYS = {0, 0.8, 0.98};

  /** These are the counts, and whether the tactic is used at all. */
  static final int CHANNELS = DECAYS.length + 1;

  /** A citation is as recent as the first of these distances that it is within. */
  private static final int[] RECENCIES = {1, 4, 16, MOST_PROOFS};

  private static final int OFTEN = 3;

  /** A definition is not cited, or has a recency and is cited seldom or often. */
  static final int CITATION_LEVELS = 1 + 2 * RECENCIES.length;

  private final int tactics;
  private final float[] counts;

  /** This holds the distances of the proofs that cite each row. */
  private final Int2ObjectOpenHashMap<BitSet> citers = new Int2ObjectOpenHashMap<>();

  /** Starts with no proof, for a vocabulary of this size. */
  public FileHabits(int tactics) {
    this.tactics = tactics;
    counts = new float[DECAYS.length * tactics];
  }

  public void addTactic(int tactic, int distance) {
    for (int channel = 0; channel < DECAYS.length; channel++) {
      counts[channel * tactics + tactic] += (float) Math.pow(DECAYS[channel], distance - 1);
    }
  }

  public void addCitation(int row, int distance) {
    citers.computeIfAbsent(row, unused -> new BitSet()).set(distance);
  }

  public IntSet cited() {
    return citers.keySet();
  }

  /** Returns the network's input: a number for each channel and base tactic. */
  public float[] tacticFeatures() {
    float[] features = new float[CHANNELS * tactics];
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        features[i] = (float) Math.log1p(counts[i]);
        features[counts.length + i % tactics] = 1;
      }
    }
    return features;
  }

  /** Returns the number that stands for both a row's {@link Proximity} and how it is cited. */
  public int withCitation(int row, int proximity) {
    BitSet distances = citers.get(row);
    if (distances == null) {
      return proximity;
    }
    int recency = 0;
    while (distances.nextSetBit(0) > RECENCIES[recency]) {
      recency++;
    }
    int level = 1 + 2 * recency + (distances.cardinality() < OFTEN ? 0 : 1);
    return level * Proximity.VALUES + proximity;
  }

  /** Does the same for all rows. */
  int[] withCitations(int[] proximity) {
    int[] result = proximity.clone();
    cited().forEach((int row) -> result[row] = withCitation(row, proximity[row]));
    return result;
  }
}
