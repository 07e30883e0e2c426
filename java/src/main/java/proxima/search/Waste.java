package proxima.search;

/** The time that a tactic, or all those of one template, have spent in this search to no end. */
final class Waste {
  private final Limits limits;
  private int runs;
  private int closings;
  private long wastedMicros;
  private double surcharge;

  Waste(Limits limits) {
    this.limits = limits;
  }

  /** What an untried run costs on top of its prediction, for the time that it may waste. */
  double surcharge() {
    return surcharge;
  }

  void observe(Outcome outcome) {
    runs++;
    if (outcome instanceof Outcome.Progress progress && closesFirstGoal(progress)) {
      closings++;
    } else {
      wastedMicros += outcome.micros();
    }
    // One imagined free run softens a single accident, and each closed goal excuses some waste.
    double meanMillis = wastedMicros / 1e3 / (runs + 1) / (closings + 1);
    surcharge = limits.wasteCost() * Math.log1p(meanMillis / limits.wasteMillis());
  }

  private static boolean closesFirstGoal(Outcome.Progress progress) {
    return progress.goals().isEmpty() || !progress.goals().get(0).isNew();
  }
}
