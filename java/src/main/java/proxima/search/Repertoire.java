package proxima.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks the predictor once for each goal, and keeps its answers in a few bytes each. */
final class Repertoire {
  /** A goal's distinct tactics and their predicted costs, the cheapest first. */
  static final class Ranking {
    final Tactic[] tactics;
    final float[] costs;

    Ranking(Tactic[] tactics, float[] costs) {
      this.tactics = tactics;
      this.costs = costs;
    }
  }

  private final Predictor predictor;
  private final Limits limits;
  private final Trace trace;
  private final Map<Integer, Ranking> rankingsByNode = new HashMap<>();
  private final Map<String, Tactic> tactics = new HashMap<>();
  private final Map<String, Waste> templates = new HashMap<>();

  Repertoire(Predictor predictor, Limits limits, Trace trace) {
    this.predictor = predictor;
    this.limits = limits;
    this.trace = trace;
  }

  Ranking rank(Goal goal) {
    Ranking ranking = rankingsByNode.get(goal.node());
    if (ranking == null) {
      List<Prediction> predictions = predictor.predict(goal);
      trace.predicted(goal, predictions);
      ranking = pack(predictions);
      rankingsByNode.put(goal.node(), ranking);
    }
    return ranking;
  }

  private Ranking pack(List<Prediction> predictions) {
    Tactic[] ranked = new Tactic[predictions.size()];
    float[] costs = new float[predictions.size()];
    Set<String> seen = new HashSet<>();
    int count = 0;
    for (Prediction prediction : predictions) {
      if (seen.add(prediction.tactic())) {
        ranked[count] = tactic(prediction);
        costs[count++] = (float) prediction.cost();
      }
    }
    return new Ranking(Arrays.copyOf(ranked, count), Arrays.copyOf(costs, count));
  }

  private Tactic tactic(Prediction prediction) {
    Tactic tactic = tactics.get(prediction.tactic());
    if (tactic == null) {
      tactic = new Tactic(prediction.tactic(), new Waste(limits), template(prediction.template()));
      tactics.put(tactic.text, tactic);
    }
    return tactic;
  }

  private Waste template(String text) {
    Waste template = templates.get(text);
    if (template == null) {
      template = new Waste(limits);
      templates.put(text, template);
    }
    return template;
  }
}
