package proxima.neural.graph2tac;

/**
 * How far decoding looks.
 *
 * @param width how many tactics it returns at most
 * @param slots how many arguments it scores, for the likeliest base tactics. Each is a product with
 *     every definition in scope.
 * @param choices how many values it considers for each
 */
public record BeamLimits(int width, int slots, int choices) {
  public static final BeamLimits DEFAULT = new BeamLimits(256, 24, 48);
}
