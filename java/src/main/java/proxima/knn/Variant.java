package proxima.knn;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A configuration of the k-NN.
 *
 * @param window how many of the most recent steps are searched exactly
 * @param forest whether the older steps are searched too, through the LSH forest
 * @param adapts whether near steps count more, and arguments are fitted to the goal
 */
public record Variant(Sight sight, int window, boolean forest, boolean adapts) {
  /** Which proofs the k-NN may see. */
  public enum Sight {
    ONLINE,
    /** All but the goal's own file. */
    ALLBUTFILE,
    /** Only other packages, which stand for the paper's training data. */
    OFFLINE
  }

  public static final Variant BEST = new Variant(Sight.ONLINE, Weights.WINDOW, true, true);

  private static final int PAPER_WINDOW = 1000;

  /** By their names in {@code Set Proxima Solver}: the best, then the paper's six. */
  public static Map<String, Variant> all() {
    Map<String, Variant> variants = new LinkedHashMap<>();
    variants.put("knn", BEST);
    for (Sight sight : Sight.values()) {
      String name = sight.name().toLowerCase(Locale.ROOT);
      variants.put("knn-recent-" + name, new Variant(sight, PAPER_WINDOW, false, false));
      variants.put("knn-lshf-" + name, new Variant(sight, 0, true, false));
    }
    return variants;
  }
}
