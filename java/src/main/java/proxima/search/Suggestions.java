package proxima.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import proxima.search.agenda.Agenda;
import proxima.search.agenda.PredictionCache;
import proxima.search.agenda.TacticHistory;
import proxima.search.limits.Limits;
import proxima.search.prediction.PredictorStage;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

/** Answers {@code Suggest} with one step of search. It shows nothing that it has not run. */
public final class Suggestions {
  private static final int TEST_MILLIS = 5;

  private final Prover prover;
  private final Goal goal;
  private final Limits limits;
  private final int most;
  private final UnaryOperator<String> tidy;
  private final boolean dropsFalseGoals;
  private final List<Suggestion> closing = new ArrayList<>();
  private final List<Suggestion> advancing = new ArrayList<>();
  private final Set<String> closingTemplates = new HashSet<>();
  private final List<Outcome.Success> advances = new ArrayList<>();

  private Suggestions(
      Prover prover, Goal goal, Limits limits, int most, UnaryOperator<String> tidy) {
    this.most = most;
    this.tidy = tidy;
    // Every step from a false goal leaves a false goal.
    dropsFalseGoals = !prover.test(goal, TEST_MILLIS).isRefuted();
    this.prover = prover;
    this.goal = goal;
    this.limits = limits;
  }

  /**
   * Returns tactics that close the goal, one for each template, and then tactics that lead to
   * different goals, none of which is refuted. Within each kind the cheapest comes first. {@code
   * tidy} may respell a step that leaves goals.
   */
  public static List<Suggestion> of(
      Prover prover,
      Strategy strategy,
      Goal goal,
      Limits limits,
      int most,
      UnaryOperator<String> tidy) {
    List<PredictorStage> stages = strategy.stages();
    Agenda agenda = new Agenda(limits, List.of(goal), strategy.guide());
    PredictionCache predictions = new PredictionCache(stages, limits, Trace.SILENT);
    while (agenda.stages() < stages.size()) {
      predictions.addNextStage(agenda, goal);
    }
    return new Suggestions(prover, goal, limits, most, tidy).best(agenda);
  }

  private List<Suggestion> best(Agenda agenda) {
    long microsLeft = limits.suggestMillis() * 1_000L;
    while (closing.size() < most && microsLeft > 0) {
      int[] batch = agenda.batch(Double.MAX_VALUE, limits.batchSize());
      List<Outcome> outcomes =
          batch.length == 0
              ? List.of()
              : prover.run(List.of(goal), agenda.texts(batch), limits.tacticMillis());
      if (outcomes.isEmpty()) {
        break;
      }
      for (int i = 0; i < outcomes.size(); i++) {
        microsLeft -= outcomes.get(i).micros();
        if (outcomes.get(i) instanceof Outcome.Success success && !success.repeats(goal)) {
          agenda.succeeded(batch[i], success.goals());
          consider(agenda.tactic(batch[i]), success);
        } else {
          agenda.failed(batch[i]);
        }
      }
    }
    List<Suggestion> all = new ArrayList<>(closing);
    all.addAll(advancing);
    return all.subList(0, Math.min(most, all.size()));
  }

  private void consider(TacticHistory tactic, Outcome.Success success) {
    if (success.goals().isEmpty()) {
      if (!closingTemplates.contains(tactic.template())
          && prover.check(goal, tactic.text(), limits.checkMillis()).isAccepted()) {
        closingTemplates.add(tactic.template());
        closing.add(new Suggestion(tactic.text(), true));
      }
    } else if (advancing.size() < most && advances.stream().noneMatch(success::hasShapesOf)) {
      advances.add(success);
      if (!dropsFalseGoals || success.goals().stream().noneMatch(this::isFalse)) {
        advancing.add(new Suggestion(tidy.apply(tactic.text()), false));
      }
    }
  }

  private boolean isFalse(Goal subgoal) {
    return prover.test(subgoal, TEST_MILLIS).isRefuted();
  }
}
