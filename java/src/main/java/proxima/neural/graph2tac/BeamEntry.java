package proxima.neural.graph2tac;

/**
 * One tactic of a beam.
 *
 * @param arguments each a definition's row, or the complement of a hypothesis's place
 */
public record BeamEntry(int tactic, int[] arguments, float logProbability) {}
