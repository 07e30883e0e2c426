package proxima.network;

/**
 * One tactic of a beam.
 *
 * @param arguments each a definition's row, or the complement of a hypothesis's place
 */
public record Guess(int tactic, int[] arguments, float logProbability) {}
