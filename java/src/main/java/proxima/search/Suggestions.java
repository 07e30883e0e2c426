package proxima.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import proxima.coq.tactic.Tactic;
import proxima.coq.tactic.Words;
import proxima.search.agenda.Agenda;
import proxima.search.agenda.PredictionCache;
import proxima.search.graph.StepKind;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.prover.Prover;
import proxima.search.trace.Trace;
import proxima.search.walk.Strategy;

/**
 * Answers {@code Suggest} with one step of search. It shows nothing that it has not run. A person
 * introduces the variables before choosing a step, so that does not count as one.
 */
public final class Suggestions {
  private static final int TEST_MILLIS = 5;
  private static final String INTRODUCTION = "intros";

  /** Writes steps for a reader. */
  public interface Speller {
    /** Returns the step under the goal's own names. */
    String tidy(String tactic, Goal goal);

    /** Returns the names of the hypotheses that the later goal has gained, in their order. */
    List<String> introduced(Goal before, Goal after);
  }

  /** A tactic that works on {@code goal}, which {@code opening} leaves of the user's. */
  private record Step(
      String opening, Goal goal, Tactic tactic, Outcome.Success success, double cost) {}

  private final Prover prover;
  private final Strategy strategy;
  private final Goal root;
  private final Limits limits;
  private final Speller speller;
  private final Set<String> closingTemplates = new HashSet<>();
  private final List<Suggestion> closing = new ArrayList<>();
  private final List<Step> advancing = new ArrayList<>();

  public Suggestions(Prover prover, Strategy strategy, Goal root, Limits limits, Speller speller) {
    this.prover = prover;
    this.strategy = strategy;
    this.root = root;
    this.limits = limits;
    this.speller = speller;
  }

  /**
   * Returns tactics that close the goal, one for each template, and then tactics that lead to
   * different goals, none of which is refuted. Within each kind the cheapest comes first.
   */
  public List<Suggestion> best(int most) {
    Optional<Goal> introduced = strategy.judgesGoals() ? introduced() : Optional.empty();
    long micros = limits.suggestMillis() * (introduced.isPresent() ? 500L : 1000L);
    tryTactics("", root, micros, most);
    introduced.ifPresent(
        goal -> {
          // These would use another proof's names, or split a variable before it has a name.
          advancing.removeIf(
              it ->
                  Words.verb(it.tactic.text()).startsWith("intro")
                      || StepKind.splits(it.tactic.text()));
          String names = String.join(" ", speller.introduced(root, goal));
          tryTactics(INTRODUCTION + " " + names + "; ", goal, micros, most);
        });
    List<Suggestion> all = new ArrayList<>(closing.subList(0, Math.min(most, closing.size())));
    // Every step from a false goal leaves a false goal.
    boolean dropsFalseGoals = !isFalse(root);
    List<Outcome.Success> seen = new ArrayList<>();
    advancing.sort(Comparator.comparingDouble(Step::cost));
    for (Step step : advancing) {
      if (all.size() < most && seen.stream().noneMatch(step.success::hasShapesOf) && helps(step)) {
        seen.add(step.success);
        if (!dropsFalseGoals || step.success.goals().stream().noneMatch(this::isFalse)) {
          run(step.opening + speller.tidy(step.tactic.text(), step.goal)).ifPresent(all::add);
        }
      }
    }
    return all;
  }

  private Optional<Goal> introduced() {
    return run(INTRODUCTION)
        .map(Suggestion::left)
        .filter(it -> it.size() == 1)
        .map(it -> it.get(0))
        .filter(it -> !speller.introduced(root, it).isEmpty());
  }

  private Optional<Suggestion> run(String tactic) {
    return prover.run(List.of(root), List.of(tactic), limits.maxTacticMillis()).stream()
        .flatMap(
            it ->
                it instanceof Outcome.Success success
                    ? Stream.of(new Suggestion(tactic, success.goals()))
                    : Stream.empty())
        .findFirst();
  }

  private void tryTactics(String opening, Goal goal, long micros, int most) {
    Agenda agenda = new Agenda(limits, List.of(goal), strategy.guide());
    PredictionCache predictions = new PredictionCache(strategy.stages(), limits, Trace.SILENT);
    while (agenda.stages() < strategy.stages().size()) {
      predictions.addNextStage(agenda, goal);
    }
    long microsLeft = micros;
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
          add(
              new Step(
                  opening,
                  goal,
                  agenda.tactic(batch[i]).tactic(),
                  success,
                  agenda.cost(batch[i], 0)));
        } else {
          agenda.failed(batch[i]);
        }
      }
    }
  }

  private void add(Step step) {
    String text = step.opening + step.tactic.text();
    String template = step.tactic.template().pattern();
    if (!step.success.goals().isEmpty()) {
      advancing.add(step);
    } else if (!closingTemplates.contains(template)
        && prover.check(root, text, limits.checkMillis()).isAccepted()) {
      closingTemplates.add(template);
      closing.add(new Suggestion(text, List.of()));
    }
  }

  private boolean helps(Step step) {
    return StepKind.helps(strategy.splits(), step.goal, step.tactic, step.success.goals());
  }

  private boolean isFalse(Goal goal) {
    return prover.test(goal, TEST_MILLIS).isRefuted();
  }
}
