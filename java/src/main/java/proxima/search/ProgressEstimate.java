package proxima.search;

import java.util.Optional;
import java.util.function.ToIntFunction;
import proxima.search.graph.AndNode;
import proxima.search.graph.OrNode;
import proxima.search.limits.Limits;
import proxima.search.prover.Goal;

/** Corrects the predicted cost of a step by what has come of it. */
final class ProgressEstimate {
  private static final int MOST_REFUNDS = 2;

  /** This is added to both sizes, so that the growth of a small goal counts little. */
  private static final double SMALL_SIZE = 5;

  private final Optional<ToIntFunction<Goal>> goalSize;
  private final Limits limits;

  /** Without {@code goalSize} it corrects nothing. */
  ProgressEstimate(Optional<ToIntFunction<Goal>> goalSize, Limits limits) {
    this.goalSize = goalSize;
    this.limits = limits;
  }

  /**
   * A step is more likely to be right if some of its subgoals are solved, or if they are smaller
   * than its goal.
   */
  double cost(OrNode parent, AndNode step) {
    if (goalSize.isEmpty() || step.isSafe() || step.children().isEmpty()) {
      return step.cost();
    }
    ToIntFunction<Goal> size = goalSize.orElseThrow();
    int largest = 0;
    for (OrNode child : step.children()) {
      largest = Math.max(largest, size.applyAsInt(child.first()));
    }
    double growth =
        Math.max(
            -1,
            Math.min(
                1,
                Math.log((largest + SMALL_SIZE) / (size.applyAsInt(parent.first()) + SMALL_SIZE))));
    double refund = limits.solvedRefund() * Math.min(MOST_REFUNDS, step.solvedChildren());
    return Math.max(limits.stepCost() / 2, step.cost() + limits.growthCost() * growth - refund);
  }

  /**
   * Call this before each visit to a child, so that steps which the parent passed over cost more
   * there.
   */
  void enter(AndNode step, OrNode child) {
    if (goalSize.isPresent()) {
      step.leadTo(child);
    }
  }
}
