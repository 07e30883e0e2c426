package proxima.search;

import java.util.Arrays;

/** The tactics of one cluster, by rank: which are still to be tried, and what each costs now. */
final class Agenda {
  private final Repertoire.Ranking ranking;
  private final Limits limits;
  private final boolean[] tried;
  private double failedMass;
  private double discount;

  Agenda(Repertoire.Ranking ranking, Limits limits) {
    this.ranking = ranking;
    this.limits = limits;
    this.tried = new boolean[ranking.tactics.length];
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
    if (tried[rank] || tactic(rank).unreadable) {
      return Double.POSITIVE_INFINITY;
    }
    return cost(rank) + tactic(rank).surcharge();
  }

  /** The least budget that runs another tactic; infinite if none is left. */
  double lowestPrice() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int rank = 0; rank < tried.length && cost(rank) < lowest; rank++) {
      lowest = Math.min(lowest, price(rank));
    }
    return lowest;
  }

  /** The ranks to run next within the budget. */
  int[] batch(double budget, int most) {
    int[] ranks = new int[most];
    int count = 0;
    for (int rank = 0; rank < tried.length && count < most; rank++) {
      if (price(rank) <= budget) {
        ranks[count++] = rank;
      }
    }
    return Arrays.copyOf(ranks, count);
  }

  void succeeded(int rank) {
    tried[rank] = true;
  }

  /** Notes that the tactic led nowhere new, and passes some of its probability to the others. */
  void failed(int rank) {
    tried[rank] = true;
    failedMass += Math.exp(-ranking.costs[rank]);
    discount = -limits.renormalisation() * Math.log(Math.max(1 - failedMass, limits.leastMass()));
  }
}
