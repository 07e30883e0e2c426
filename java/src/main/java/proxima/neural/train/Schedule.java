package proxima.neural.train;

import java.util.ArrayList;
import java.util.List;

/**
 * How long and how fast a run learns.
 *
 * @param groups how many groups of {@link #GROUP_STEPS} steps make one update
 * @param isAnnealed whether the rate warms up and then falls to nothing; the paper's is constant
 */
public record Schedule(long seed, int updates, int groups, double rate, boolean isAnnealed) {
  /** A group is the least that goes through the network at once. */
  public static final int GROUP_STEPS = 16;

  private static final int WARM_UP = 200;
  private static final double ANNEALED_SHARE = 0.6;

  /** Checkpoints are matched by this text, so its form is part of their format. */
  public String describe() {
    return "seed="
        + seed
        + " updates="
        + updates
        + " batch="
        + groups * GROUP_STEPS
        + " rate="
        + rate
        + " annealed="
        + isAnnealed;
  }

  /** Cuts a list into pieces of at most this size. */
  public static <T> List<List<T>> pieces(List<T> all, int size) {
    List<List<T>> pieces = new ArrayList<>();
    for (int start = 0; start < all.size(); start += size) {
      pieces.add(all.subList(start, Math.min(all.size(), start + size)));
    }
    return pieces;
  }

  /** Returns the share of the rate that applies at an update. */
  double pace(int update) {
    double warm = (update + 1.0) / Math.min(WARM_UP, updates / 10 + 1);
    double left = (updates - update) / (ANNEALED_SHARE * updates);
    return isAnnealed ? Math.min(1, Math.min(warm, left)) : 1;
  }
}
