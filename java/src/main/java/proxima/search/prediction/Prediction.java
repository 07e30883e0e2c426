package proxima.search.prediction;

import java.util.Comparator;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;

/**
 * A tactic worth trying, and its {@link Cost}.
 *
 * @param source where it came from, as {@code debug synth} prints it
 * @param commitment if this is positive the step is safe: it costs nothing, and once it has worked
 *     the goal's other tactics cost this much more
 * @param evidence why it is proposed. The first feature, if any, names the rule or the model.
 */
public record Prediction(
    Tactic tactic, double cost, String source, double commitment, Features evidence) {
  public static final Comparator<Prediction> CHEAPEST_FIRST =
      (a, b) -> Double.compare(a.cost, b.cost);

  public Prediction(Tactic tactic, double cost, String source, double commitment) {
    this(tactic, cost, source, commitment, Features.NONE);
  }

  public Prediction(Tactic tactic, double cost, String source) {
    this(tactic, cost, source, 0);
  }
}
