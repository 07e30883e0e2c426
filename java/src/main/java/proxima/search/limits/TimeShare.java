package proxima.search.limits;

/**
 * The time that each phase beside the main search gets: a share of another time, within two limits.
 */
public enum TimeShare {
  /** The search runs for this share of the limit before the scripts of similar proofs are run. */
  BEFORE_REPLAY(0.02, 150, 300),

  REPLAY(0.05, 100, 1_000),

  /** It runs for this share before the follower mends them. */
  BEFORE_MENDING(0.2, 400, 4_000),

  MENDING(0.45, 0, 60_000),

  /** It gives a script up when no more of it has run for this share. */
  STALLED_MENDING(0.09, 150, 10_000),

  /**
   * The search runs for this share of the limit before a language model is asked. That is before it
   * waits for the network to load, which takes seconds on one core.
   */
  BEFORE_ASKING(0.1, 300, 950),

  /** At first, the follower tries for this share at each break in the model's script. */
  STALLED_DRAFT(0.05, 300, 1_500),

  /** The search for a proof without doubtful assumptions gets a share of the time limit. */
  FALLBACK(0.15, 1_000, 10_000),

  /** The search for a proof without induction gets a share of the first search's time. */
  SHORT_FORM(0.5, 400, 1_500),

  /** The edits that tidying tries get a share of the search's time. */
  TIDYING(0.06, 20, 600),

  /**
   * Before its end the search pauses for a partial proof. It may take this share of the limit for
   * the cases that it has not been to, and as much again for the script.
   */
  ANALYSIS(0.04, 400, 1_500),

  /** A short limit allows the pause only this much. */
  SHORT_ANALYSIS(0.12, 0, 1_500);

  private final double share;
  private final int leastMillis;
  private final int mostMillis;

  TimeShare(double share, int leastMillis, int mostMillis) {
    this.share = share;
    this.leastMillis = leastMillis;
    this.mostMillis = mostMillis;
  }

  public long of(long millis) {
    return (long) Math.max(leastMillis, Math.min(mostMillis, share * millis));
  }
}
