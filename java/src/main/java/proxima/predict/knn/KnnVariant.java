package proxima.predict.knn;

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
public record KnnVariant(Visibility visibility, int window, boolean forest, boolean adapts) {
  /** Which proofs the k-NN may see. */
  public enum Visibility {
    ONLINE,
    /** It sees all but the goal's own file. */
    ALLBUTFILE,
    /** It sees only other packages, which stand for the paper's training data. */
    OFFLINE
  }

  public static final KnnVariant BEST =
      new KnnVariant(Visibility.ONLINE, KnnWeights.WINDOW, true, true);

  private static final int PAPER_WINDOW = 1000;

  /**
   * Returns the variants by their names in {@code Set Proxima Solver}: the best, and then the
   * paper's six.
   */
  public static Map<String, KnnVariant> all() {
    Map<String, KnnVariant> variants = new LinkedHashMap<>();
    variants.put("knn", BEST);
    for (Visibility visibility : Visibility.values()) {
      String name = visibility.name().toLowerCase(Locale.ROOT);
      variants.put("knn-recent-" + name, new KnnVariant(visibility, PAPER_WINDOW, false, false));
      variants.put("knn-lshf-" + name, new KnnVariant(visibility, 0, true, false));
    }
    return variants;
  }
}
