package proxima.search;

import java.util.Arrays;

/** The tactics of one cluster, by rank: which are still to be tried, and what each costs now. */
final class Agenda {
  private static final byte UNTRIED = 0;
  private static final byte TIMED_OUT_ONCE = 1;
  private static final byte FINISHED = 2;

  private final Repertoire.Ranking ranking;
  private final Limits limits;
  private final byte[] states;
  private double failedMass;
  private double discount;

  Agenda(Repertoire.Ranking ranking, Limits limits) {
    this.ranking = ranking;
    this.limits = limits;
    this.states = new byte[ranking.tactics.length];
  }

  Tactic tactic(int rank) {
    return ranking.tactics[rank];
  }

  /** The cost of the step itself, which falls as the tactics beside it fail. */
  double cost(int rank) {
    return limits.stepCost() + Math.max(0, ranking.costs[rank] - discount);
  }

  /** The budget that it takes to run the tactic; infinite if it is not to run. */
  private double price(int rank) {
    if (states[rank] == FINISHED || tactic(rank).unreadable) {
      return Double.POSITIVE_INFINITY;
    }
    double price = cost(rank) + tactic(rank).surcharge();
    return isRetry(rank) ? price + limits.retryCost() : price;
  }

  /** The least budget that runs another tactic; infinite if none is left. */
  double lowestPrice() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < states.length && cost(rank) < lowest; rank++) {
      lowest = Math.min(lowest, price(rank));
    }
    return lowest;
  }

  /** The ranks to run next within the budget. A retry goes alone, as it has its own time limit. */
  int[] batch(double budget, int most) {
    int[] ranks = new int[most];
    int count = 0;
    for (int rank = 0; rank < states.length && count < most; rank++) {
      if (price(rank) <= budget) {
        if (!isRetry(rank)) {
          ranks[count++] = rank;
        } else if (count == 0) {
          return new int[] {rank};
        }
      }
    }
    return Arrays.copyOf(ranks, count);
  }

  boolean isRetry(int rank) {
    return states[rank] == TIMED_OUT_ONCE;
  }

  void succeeded(int rank) {
    states[rank] = FINISHED;
  }

  /** Notes that the tactic led nowhere new, and passes some of its probability to the others. */
  void failed(int rank, boolean timedOut) {
    if (states[rank] == UNTRIED) {
      failedMass += Math.exp(-ranking.costs[rank]);
      discount = -limits.renormalisation() * Math.log(Math.max(1 - failedMass, limits.leastMass()));
    }
    states[rank] = timedOut && states[rank] == UNTRIED ? TIMED_OUT_ONCE : FINISHED;
  }
}
