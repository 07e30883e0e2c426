package proxima.search;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A predictor, and when a search asks it. Most goals get so small a budget that a slow predictor
 * would be wasted on them.
 *
 * @param price the budget that a goal must have; it may fall, as when a model has loaded
 * @param share how much of a goal's promise rests on these tactics, and goes when they all fail
 */
public record Adviser(Predictor predictor, DoubleSupplier price, double share) {
  public Adviser(Predictor predictor, double price, double share) {
    this(predictor, () -> price, share);
  }

  /** The only one, asked about every goal. */
  public static List<Adviser> alone(Predictor predictor) {
    return List.of(new Adviser(predictor, 0, 1));
  }
}
