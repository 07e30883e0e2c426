package proxima.neural.dataset;

import java.util.List;

/**
 * A step as text.
 *
 * @param goal a line for each hypothesis, from the oldest, and then one for the conclusion
 * @param firstPiece the simpler tactic that the author's starts with, or else the same again
 */
public record PrintedStep(List<String> goal, String tactic, String firstPiece) {}
