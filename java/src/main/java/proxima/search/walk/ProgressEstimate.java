package proxima.search.walk;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.SparseNetwork;
import proxima.search.graph.AndNode;
import proxima.search.graph.OrNode;
import proxima.search.limits.Limits;
import proxima.search.prediction.Cost;
import proxima.search.prediction.Guide;
import proxima.search.prover.Goal;

/** Corrects the cost of a step by the goals that it has led to, and puts those goals in order. */
public final class ProgressEstimate {
  private static final int MOST_REFUNDS = 2;

  /** This is added to both sizes, so that the growth of a small goal counts little. */
  private static final double SMALL_SIZE = 5;

  private static final double LARGEST_CHANGE_OF_VALUE = 2;

  /**
   * A later sibling goes first only if it is this much more difficult, since a first case often
   * shows how to do the others.
   */
  private static final double CLEARLY_MORE_DIFFICULT = 0.7;

  private final Strategy strategy;
  private final Limits limits;
  private final @Nullable SparseNetwork values;

  public ProgressEstimate(Strategy strategy, Limits limits) {
    this.strategy = strategy;
    this.limits = limits;
    values =
        strategy
            .guide()
            .filter(Guide::usesValue)
            .flatMap(Guide::model)
            .map(RankerModel::goals)
            .orElse(null);
  }

  /**
   * A step is more likely to be right if some of its subgoals are solved, or if they look easier
   * than its goal.
   */
  double cost(OrNode parent, AndNode step) {
    if (step.isSafe() || step.children().isEmpty()) {
      return step.cost();
    }
    double correction = values == null ? 0 : changeOfDifficulty(parent, step);
    if (strategy.judgesGoals()) {
      correction -= limits.solvedRefund() * Math.min(MOST_REFUNDS, step.solvedChildren());
      // A learnt ranker has weighed the growth already.
      correction += strategy.model().isPresent() ? 0 : limits.growthCost() * growth(parent, step);
    }
    return Math.max(limits.stepCost() / 2, step.cost() + correction);
  }

  private double growth(OrNode parent, AndNode step) {
    ToIntFunction<Goal> size = strategy.goalSize().orElseThrow();
    int largest = 0;
    for (OrNode child : step.children()) {
      largest = Math.max(largest, size.applyAsInt(child.first()));
    }
    return within(
        1, Math.log((largest + SMALL_SIZE) / (size.applyAsInt(parent.first()) + SMALL_SIZE)));
  }

  private double changeOfDifficulty(OrNode parent, AndNode step) {
    double worst = 0;
    for (OrNode child : step.children()) {
      worst = Math.max(worst, child.isSolved() ? 0 : difficulty(child));
    }
    return within(LARGEST_CHANGE_OF_VALUE, worst - difficulty(parent));
  }

  private static double within(double limit, double value) {
    return Math.max(-limit, Math.min(limit, value));
  }

  /**
   * Returns the chance that the search solves the node, as a {@link Cost}. Without a value that is
   * 0.
   */
  private double difficulty(OrNode node) {
    if (values == null) {
      return 0;
    } else if (Double.isNaN(node.difficulty())) {
      float[] sums = values.sums(node.agenda().featuresOfGoal());
      node.setDifficulty(
          Cost.of(SparseNetwork.probability(values.output(sums, RankerModel.SOLVED))));
    }
    return node.difficulty();
  }

  /**
   * Returns the place of the open child to visit next, or -1. A difficult one comes first, so that
   * no time goes into its siblings if it fails.
   */
  int nextChild(AndNode step) {
    List<OrNode> children = step.children();
    int next = -1;
    for (int i = 0; i < children.size(); i++) {
      if (!children.get(i).isSolved()
          && (next < 0
              || difficulty(children.get(i))
                  > difficulty(children.get(next)) + CLEARLY_MORE_DIFFICULT)) {
        next = i;
      }
    }
    return next;
  }

  /** Call this before each visit to a child, so that its tactics are priced by the way there. */
  void enter(AndNode step, OrNode child) {
    if (strategy.judgesGoals() || strategy.guide().isPresent()) {
      step.leadTo(child);
    }
  }
}
