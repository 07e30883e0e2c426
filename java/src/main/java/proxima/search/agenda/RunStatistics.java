package proxima.search.agenda;

import proxima.neural.ranker.Features;
import proxima.search.limits.Limits;
import proxima.search.prover.Outcome;

/** Counts what a tactic, or all those of one template, have done in this search. */
final class RunStatistics {
  private final Limits limits;
  private int runs;
  private int successes;
  private int closings;
  private int proofs;
  private long wastedMicros;
  private double penalty;

  // These are computed once for each run, because the ranker reads them far more often.
  private double logRuns;
  private double logMillis;

  RunStatistics(Limits limits) {
    this.limits = limits;
  }

  /** Returns what an untried run costs on top of its prediction, for the time that it may waste. */
  double penalty() {
    return penalty;
  }

  void observe(Outcome outcome) {
    runs++;
    successes += outcome instanceof Outcome.Success ? 1 : 0;
    if (outcome instanceof Outcome.Success success && closesFirstGoal(success)) {
      closings++;
    } else {
      wastedMicros += outcome.micros();
    }
    // Counting one free run softens a single slow one, and each closed goal lowers the mean.
    double meanMillis = wastedMicros / 1e3 / (runs + 1) / (closings + 1);
    penalty = limits.timePenalty() * Math.log1p(meanMillis / limits.freeMillis());
    logRuns = Math.log1p(runs);
    logMillis = Math.log(0.05 + wastedMicros / 1e3 / Math.max(1, runs - closings));
  }

  /** Notes that the goals which a run left have all been solved. */
  void ledToProof() {
    proofs++;
  }

  private static boolean closesFirstGoal(Outcome.Success success) {
    return success.goals().isEmpty() || !success.goals().get(0).isNew();
  }

  void describe(String name, Features.Builder into) {
    if (runs > 0) {
      into.add(Features.of(name, 0), 1);
      into.add(Features.of(name, 1), logRuns / 3);
      into.add(Features.of(name, 2), successes / (runs + 1.0));
      into.add(Features.of(name, 3), Math.sqrt(closings / (runs + 1.0)));
      into.add(Features.of(name, 4), logMillis / 3);
      into.add(Features.of(name, 5), successes == 0 ? logRuns / 3 : 0);
      into.add(Features.of(name, 6), Math.sqrt(proofs / (successes + 1.0)));
    }
  }
}
