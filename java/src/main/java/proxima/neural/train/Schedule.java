package proxima.neural.train;

/**
 * How long and how fast a run learns.
 *
 * @param groups how many groups of {@link #GROUP_STEPS} steps make one update
 * @param isAnnealed whether the rate warms up and then falls to nothing; the paper's is constant
 */
public record Schedule(long seed, int updates, int groups, double rate, boolean isAnnealed) {
  /** One thread computes the gradients of this many steps at a time. */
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

  /** Returns the share of the rate that applies at an update. */
  double pace(int update) {
    double warm = (update + 1.0) / Math.min(WARM_UP, updates / 10 + 1);
    double left = (updates - update) / (ANNEALED_SHARE * updates);
    return isAnnealed ? Math.min(1, Math.min(warm, left)) : 1;
  }
}
