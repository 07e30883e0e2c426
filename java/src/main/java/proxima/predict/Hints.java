package proxima.predict;

import java.util.ArrayList;
import java.util.List;
import proxima.graph.Graph;
import proxima.graph.Sequent;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;

/** Offers the lemmas of {@code using} and the steps of {@code with cache} before all else. */
public final class Hints implements Predictor {
  private record Use(String template, double cost) {}

  private static final List<Use> USES =
      List.of(
          new Use("apply _", 0.1),
          new Use("rewrite _", 0.3),
          new Use("eapply _", 0.8),
          new Use("rewrite <- _", 1.2),
          new Use("unfold _", 1.2),
          new Use("destruct _", 2.5),
          new Use("pose proof _", 3));

  private static final List<Use> USES_IN_HYPOTHESIS =
      List.of(new Use("apply _ in ", 1.2), new Use("rewrite _ in ", 2));

  private static final double CACHED_COST = 0.3;
  private static final double ALL_AT_ONCE_COST = 0.5;
  private static final int NEWEST_HYPOTHESES = 6;

  private final Graph graph;
  private final List<String> lemmas;
  private final List<String> cachedSteps;

  public Hints(Graph graph, List<String> lemmas, List<String> cachedSteps) {
    this.graph = graph;
    this.lemmas = lemmas;
    this.cachedSteps = cachedSteps;
  }

  @Override
  public List<Prediction> predict(Goal goal) {
    List<Prediction> predictions = new ArrayList<>();
    for (String step : cachedSteps) {
      predictions.add(new Prediction(step, step, CACHED_COST, "the cached script"));
    }
    Sequent sequent = new Sequent(graph, goal.node());
    for (String lemma : lemmas) {
      for (Use use : USES) {
        predictions.add(of(use, lemma, ""));
      }
      for (int i = Math.max(0, sequent.size() - NEWEST_HYPOTHESES); i < sequent.size(); i++) {
        for (Use use : USES_IN_HYPOTHESIS) {
          predictions.add(of(use, lemma, sequent.name(i)));
        }
      }
    }
    if (!lemmas.isEmpty()) {
      predictions.add(
          of(new Use("eauto using _", ALL_AT_ONCE_COST), String.join(", ", lemmas), ""));
    }
    predictions.sort(Prediction.CHEAPEST_FIRST);
    return predictions;
  }

  private static Prediction of(Use use, String lemma, String hypothesis) {
    String tactic = use.template().replace("_", lemma) + hypothesis;
    return new Prediction(tactic, use.template(), use.cost(), "using");
  }
}
