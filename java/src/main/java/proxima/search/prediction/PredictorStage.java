package proxima.search.prediction;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A predictor, and when the search asks it. Most goals get so small a budget that a slow predictor
 * would be wasted on them, so a solver is a list of stages from the fastest to the slowest.
 *
 * @param threshold the budget that a goal must have; it may fall, as when a model has loaded
 * @param weight from 0 to 1: how much of the probability of this stage's failed tactics counts
 *     toward the discount that the goal's other tactics get
 */
public record PredictorStage(Predictor predictor, DoubleSupplier threshold, double weight) {
  public PredictorStage(Predictor predictor, double threshold, double weight) {
    this(predictor, () -> threshold, weight);
  }

  /** Returns the stages of a solver that asks one predictor about every goal. */
  public static List<PredictorStage> alone(Predictor predictor) {
    return List.of(new PredictorStage(predictor, 0, 1));
  }
}
