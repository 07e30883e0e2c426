package proxima.search.prediction;

import java.util.Comparator;
import proxima.coq.tactic.Tactic;

/**
 * A tactic worth trying, and its {@link Cost}.
 *
 * @param source where it came from, as {@code debug synth} prints it
 */
public record Prediction(Tactic tactic, double cost, String source) {
  public static final Comparator<Prediction> CHEAPEST_FIRST =
      (a, b) -> Double.compare(a.cost, b.cost);
}
