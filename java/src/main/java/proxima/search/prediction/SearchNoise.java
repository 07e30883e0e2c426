package proxima.search.prediction;

import proxima.coq.graph.Hashing;

/**
 * Makes the searches for one goal differ: those of several workers, and those of one worker after
 * its restarts.
 *
 * @param worker from 0
 * @param round from 1, and one more after each restart
 */
public record SearchNoise(int worker, int round) {
  public static final SearchNoise ALONE = new SearchNoise(0, 1);

  public boolean isFirst() {
    return worker == 0 && round <= 1;
  }

  /** Returns a number from -1 to 1 for a tactic. It is 0 in the first worker's first round. */
  public double of(String tactic) {
    return isFirst() ? 0 : (double) Hashing.mix(Hashing.of(tactic), round, worker) / Long.MAX_VALUE;
  }
}
