package proxima.search;

import java.util.Comparator;

/**
 * A tactic worth trying.
 *
 * @param template equal for tactics that differ only in their arguments
 * @param cost the negative natural logarithm of its probability
 * @param source where it came from, for the trace
 */
public record Prediction(String tactic, String template, double cost, String source) {
  public static final Comparator<Prediction> CHEAPEST_FIRST =
      (a, b) -> Double.compare(a.cost, b.cost);
}
