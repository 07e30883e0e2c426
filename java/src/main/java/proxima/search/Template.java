package proxima.search;

/** What this search has seen of the tactics that differ only in their arguments. */
final class Template {
  private final Limits limits;
  private int runs;
  private int closings;
  private long wastedMicros;
  private double surcharge;

  Template(Limits limits) {
    this.limits = limits;
  }

  /**
   * What its untried tactics cost on top of their predictions, for the time that they may waste.
   */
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
