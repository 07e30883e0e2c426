package proxima.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.coq.tactic.Tactic;
import proxima.neural.ranker.Features;
import proxima.search.prediction.Describer;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.Predictor;
import proxima.search.prover.Goal;

/** Describes a goal of a {@link ToyLogic} by its first letter, and a tactic by its text. */
record ToyDescriber(ToyProver prover) implements Describer {
  private static Features choice(String name, String which) {
    Features.Builder features = new Features.Builder();
    features.choice(name, which);
    return features.build();
  }

  @Override
  public Features goal(Goal goal) {
    return choice("goal", prover.show(goal).substring(0, 1));
  }

  @Override
  public int conclusion(Goal goal) {
    return goal.node();
  }

  @Override
  public int context(Goal goal) {
    return -1;
  }

  @Override
  public int form(Goal goal) {
    return 0;
  }

  @Override
  public Features tactic(Tactic tactic) {
    return choice("tactic", tactic.text());
  }

  @Override
  public void arguments(Tactic tactic, Goal goal, @Nullable Goal parent, Features.Builder into) {}

  @Override
  public Features change(Goal goal, List<Goal> left) {
    return choice("subgoals", "" + left.size());
  }

  /** Gives the logic's predictions the evidence of one rule. */
  static Predictor withEvidence(Predictor predictor, String rule) {
    return goal ->
        predictor.predict(goal).stream()
            .map(it -> new Prediction(it.tactic(), it.cost(), rule, 0, choice("source", rule)))
            .toList();
  }
}
