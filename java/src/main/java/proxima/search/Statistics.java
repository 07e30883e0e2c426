package proxima.search;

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
 */
public record Statistics(
    int goals,
    int predictions,
    int tactics,
    int timeouts,
    int depth,
    int iterations,
    int refusals,
    long millis) {}
