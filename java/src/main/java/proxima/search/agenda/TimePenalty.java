package proxima.search.agenda;

import proxima.search.limits.Limits;
import proxima.search.prover.Outcome;

/**
 * Measures the time that a tactic, or all those of one template, have spent in this search without
 * closing a goal.
 */
final class TimePenalty {
  private final Limits limits;
  private int runs;
  private int closings;
  private long wastedMicros;
  private double cost;

  TimePenalty(Limits limits) {
    this.limits = limits;
  }

  /** Returns what an untried run costs on top of its prediction, for the time that it may waste. */
  double cost() {
    return cost;
  }

  void observe(Outcome outcome) {
    runs++;
    if (outcome instanceof Outcome.Success success && closesFirstGoal(success)) {
      closings++;
    } else {
      wastedMicros += outcome.micros();
    }
    // Counting one free run softens a single slow one, and each closed goal lowers the mean.
    double meanMillis = wastedMicros / 1e3 / (runs + 1) / (closings + 1);
    cost = limits.timePenalty() * Math.log1p(meanMillis / limits.freeMillis());
  }

  private static boolean closesFirstGoal(Outcome.Success success) {
    return success.goals().isEmpty() || !success.goals().get(0).isNew();
  }
}
