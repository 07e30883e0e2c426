package proxima.search.prediction;

import java.util.List;
import proxima.search.prover.Goal;

/** Tells the search which tactics to try on a goal, and at what cost. */
public interface Predictor {
  /** Returns the cheapest first. If a tactic comes twice, the search adds its probabilities. */
  List<Prediction> predict(Goal goal);
}
