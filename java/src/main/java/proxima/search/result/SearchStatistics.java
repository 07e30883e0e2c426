package proxima.search.result;

/**
 * How far a search went.
 *
 * @param goals the distinct goals that it met
 * @param predictions how often it asked a predictor
 * @param tactics the tactics that it ran
 * @param timeouts those of them that ran out of time
 * @param depth the most steps that it took in a row
 * @param iterations the cost bounds that it tried
 * @param refusals the proofs that the kernel refused
 * @param unfinishedChecks the proofs whose check did not end in time
 */
public record SearchStatistics(
    int goals,
    int predictions,
    int tactics,
    int timeouts,
    int depth,
    int iterations,
    int refusals,
    int unfinishedChecks,
    long millis) {
  public static final SearchStatistics NONE = new SearchStatistics(0, 0, 0, 0, 0, 0, 0, 0, 0);

  /** Adds the statistics of another round. */
  public SearchStatistics plus(SearchStatistics other) {
    return new SearchStatistics(
        goals + other.goals,
        predictions + other.predictions,
        tactics + other.tactics,
        timeouts + other.timeouts,
        Math.max(depth, other.depth),
        iterations + other.iterations,
        refusals + other.refusals,
        unfinishedChecks + other.unfinishedChecks,
        millis + other.millis);
  }
}
