package proxima.search.prediction;

/**
 * A cost is the negative natural logarithm of a probability: that a step is the right one for its
 * goal. So 0 is certain, every 0.7 halves the chance, and the costs along a path add up.
 */
public final class Cost {
  private Cost() {}

  public static double of(double probability) {
    return Math.max(0, -Math.log(probability));
  }

  public static double probability(double cost) {
    return Math.exp(-cost);
  }

  /** Returns the cost of a tactic that is offered twice. Its probabilities add up. */
  public static double ofEither(double first, double second) {
    return of(probability(first) + probability(second));
  }
}
