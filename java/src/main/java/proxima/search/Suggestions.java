package proxima.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The answer to {@code Suggest}: one step of search, with nothing shown that was not run. */
public final class Suggestions {
  private final Prover prover;
  private final Goal goal;
  private final Limits limits;
  private final List<Suggestion> closing = new ArrayList<>();
  private final List<Suggestion> advancing = new ArrayList<>();
  private final Set<String> closingTemplates = new HashSet<>();
  private final List<Outcome.Progress> advances = new ArrayList<>();

  private Suggestions(Prover prover, Goal goal, Limits limits) {
    this.prover = prover;
    this.goal = goal;
    this.limits = limits;
  }

  /**
   * Tactics that close the goal, one for each template, and then tactics that lead to different
   * goals. Both kinds keep the predictor's order.
   */
  public static List<Suggestion> of(
      Prover prover, Predictor predictor, Goal goal, Limits limits, int most) {
    return new Suggestions(prover, goal, limits).best(predictor.predict(goal), most);
  }

  private List<Suggestion> best(List<Prediction> predictions, int most) {
    long microsLeft = limits.suggestMillis() * 1_000L;
    int next = 0;
    while (next < predictions.size() && closing.size() < most && microsLeft > 0) {
      List<String> batch = new ArrayList<>();
      for (int i = next; i < predictions.size() && batch.size() < limits.batchSize(); i++) {
        batch.add(predictions.get(i).tactic());
      }
      List<Outcome> outcomes = prover.run(List.of(goal), batch, limits.tacticMillis());
      if (outcomes.isEmpty()) {
        break;
      }
      for (Outcome outcome : outcomes) {
        microsLeft -= outcome.micros();
        consider(predictions.get(next++), outcome);
      }
    }
    List<Suggestion> all = new ArrayList<>(closing);
    all.addAll(advancing);
    return all.subList(0, Math.min(most, all.size()));
  }

  private void consider(Prediction prediction, Outcome outcome) {
    if (!(outcome instanceof Outcome.Progress progress) || progress.repeats(goal)) {
      return;
    }
    if (progress.goals().isEmpty()) {
      if (!closingTemplates.contains(prediction.template())
          && prover.check(goal, prediction.tactic(), limits.checkMillis()).accepted()) {
        closingTemplates.add(prediction.template());
        closing.add(new Suggestion(prediction.tactic(), true));
      }
    } else if (isNew(progress)) {
      advances.add(progress);
      advancing.add(new Suggestion(prediction.tactic(), false));
    }
  }

  private boolean isNew(Outcome.Progress progress) {
    for (Outcome.Progress earlier : advances) {
      if (earlier.hasShapesOf(progress)) {
        return false;
      }
    }
    return true;
  }
}
