package proxima.neural.graph2tac;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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

  /** This holds a count for each of the decays, for each tactic that is used. */
  private final Int2ObjectOpenHashMap<float[]> counts = new Int2ObjectOpenHashMap<>();

  /** This holds the distances of the proofs that cite each row. */
  private final Int2ObjectOpenHashMap<BitSet> citers = new Int2ObjectOpenHashMap<>();

  /** Starts with no proof, for a vocabulary of this size. */
  public FileHabits(int tactics) {
    this.tactics = tactics;
  }

  public void addTactic(int tactic, int distance) {
    float[] own = counts.computeIfAbsent(tactic, unused -> new float[DECAYS.length]);
    for (int channel = 0; channel < DECAYS.length; channel++) {
      own[channel] += (float) Math.pow(DECAYS[channel], distance - 1);
    }
  }

  public void addCitation(int row, int distance) {
    citers.computeIfAbsent(row, unused -> new BitSet()).set(distance);
  }

  public IntSet cited() {
    return citers.keySet();
  }

  /** Returns the size of the network's input: a number for each channel and base tactic. */
  public static int featureCount(int tactics) {
    return CHANNELS * tactics;
  }

  /** Lists the features that need not be zero, and their places counted from {@code first}. */
  public void listFeatures(int first, IntArrayList places, FloatArrayList values) {
    for (var entry : counts.int2ObjectEntrySet()) {
      for (int channel = 0; channel < CHANNELS; channel++) {
        places.add(first + channel * tactics + entry.getIntKey());
        values.add(channel < DECAYS.length ? (float) Math.log1p(entry.getValue()[channel]) : 1);
      }
    }
  }

  /** Returns all the features. */
  public float[] tacticFeatures() {
    IntArrayList places = new IntArrayList();
    FloatArrayList values = new FloatArrayList();
    listFeatures(0, places, values);
    float[] features = new float[featureCount(tactics)];
    for (int i = 0; i < places.size(); i++) {
      features[places.getInt(i)] = values.getFloat(i);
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
