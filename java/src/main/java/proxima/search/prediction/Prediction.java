package proxima.search.prediction;

import java.util.Comparator;
import proxima.coq.tactic.Tactic;

/**
 * A tactic worth trying, and its {@link Cost}.
 *
 * @param source where it came from, as {@code debug synth} prints it
 * @param commitment if this is positive the step is safe: it costs nothing, and once it has worked
 *     the goal's other tactics cost this much more
 */
public record Prediction(Tactic tactic, double cost, String source, double commitment) {
  public static final Comparator<Prediction> CHEAPEST_FIRST =
      (a, b) -> Double.compare(a.cost, b.cost);

  public Prediction(Tactic tactic, double cost, String source) {
    this(tactic, cost, source, 0);
  }
}
