package proxima.search.prediction;

import proxima.coq.graph.Hashing;

/**
 * Makes the searches for one goal differ: those of several workers, and those of one worker after
 * its restarts. The workers cannot talk, so they divide the steps by a hash.
 *
 * @param worker from 0
 * @param round from 1, and one more after each restart
 */
public record Portfolio(int worker, int workers, int round) {
  public static final Portfolio ALONE = new Portfolio(0, 1, 1);

  public boolean isFirst() {
    return worker == 0 && round <= 1;
  }

  /** Returns a number from -1 to 1 for a tactic. It is 0 in the first worker's first round. */
  public double noise(String tactic) {
    return isFirst() ? 0 : (double) Hashing.mix(Hashing.of(tactic), round, worker) / Long.MAX_VALUE;
  }

  /**
   * Returns whether the paths that start with these two choices are for another worker to search.
   */
  public boolean isAnothers(String first, String second) {
    return workers > 1
        && Math.floorMod(Hashing.mix(Hashing.of(first), Hashing.of(second)), workers) != worker;
  }
}
