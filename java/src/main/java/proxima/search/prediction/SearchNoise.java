package proxima.search.prediction;

import proxima.coq.graph.Hashing;

/**
 * Makes a search differ after each restart.
 *
 * @param round from 1, and one more after each restart
 */
public record SearchNoise(int round) {
  public static final SearchNoise NONE = new SearchNoise(1);

  public boolean isFirst() {
    return round <= 1;
  }

  /** Returns a number from -1 to 1 for a tactic. It is 0 in the first round. */
  public double of(String tactic) {
    return isFirst() ? 0 : (double) Hashing.mix(Hashing.of(tactic), round, 0) / Long.MAX_VALUE;
  }
}
