package proxima.predict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import proxima.predict.rank.Ranker;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.SearchNoise;
import proxima.search.prover.Goal;

/** Reads what a generator proposes, as the search would get it. */
public final class Proposals {
  private Proposals() {}

  public static Goal goal(int node) {
    return new Goal(0, node, 0, 0, new int[0], -1);
  }

  /** Returns each tactic with the cost of its cheapest offer, from the cheapest tactic. */
  public static Map<String, Double> costs(Generator generator, int goal) {
    Map<String, Double> costs = new LinkedHashMap<>();
    for (Prediction prediction :
        new Ranker(SearchNoise.NONE, "test").rank(generator.propose(goal(goal)))) {
      costs.putIfAbsent(prediction.tactic().text(), Math.round(100 * prediction.cost()) / 100.0);
    }
    return costs;
  }

  public static List<String> tactics(Generator generator, int goal) {
    return List.copyOf(costs(generator, goal).keySet());
  }
}
