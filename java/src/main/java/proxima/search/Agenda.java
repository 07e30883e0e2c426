package proxima.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;

/**
 * The tactics of one cluster: which are still to be tried, and what each costs now. A tactic's rank
 * is its place in the order in which they were offered.
 */
final class Agenda {
  private final Limits limits;
  private Tactic[] tactics = {};
  private float[] costs = {};
  private float[] shares = {};
  private boolean[] tried = {};

  /** The ranks, from the cheapest. */
  private int[] order = {};

  private int advisers;
  private double failedMass;
  private double discount;

  Agenda(Limits limits) {
    this.limits = limits;
  }

  /** How many have been heard. */
  int advisers() {
    return advisers;
  }

  /** Takes in the next adviser's tactics. Where one is known, its probabilities add up. */
  void hear(Repertoire.Ranking ranking, double share) {
    advisers++;
    int count = tactics.length;
    Object2IntOpenHashMap<Tactic> ranks = new Object2IntOpenHashMap<>(tactics, ranks(count));
    resize(count + ranking.tactics.length);
    for (int i = 0; i < ranking.tactics.length; i++) {
      int rank = ranks.getOrDefault(ranking.tactics[i], count);
      double chance = Math.exp(-ranking.costs[i]);
      if (rank == count) {
        ranks.put(ranking.tactics[i], count++);
        tactics[rank] = ranking.tactics[i];
        costs[rank] = ranking.costs[i];
      } else {
        costs[rank] = (float) Math.max(0, -Math.log(Math.exp(-costs[rank]) + chance));
      }
      shares[rank] += (float) (share * chance);
    }
    resize(count);
    order = ranks(count);
    IntArrays.stableSort(order, (a, b) -> Float.compare(costs[a], costs[b]));
  }

  private static int[] ranks(int count) {
    int[] ranks = new int[count];
    Arrays.setAll(ranks, rank -> rank);
    return ranks;
  }

  private void resize(int size) {
    tactics = Arrays.copyOf(tactics, size);
    costs = Arrays.copyOf(costs, size);
    shares = Arrays.copyOf(shares, size);
    tried = Arrays.copyOf(tried, size);
  }

  Tactic tactic(int rank) {
    return tactics[rank];
  }

  /** The cost of the step itself, which falls as the tactics beside it fail. */
  double cost(int rank) {
    return limits.stepCost() + Math.max(0, costs[rank] - discount);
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
    for (int i = 0; i < order.length && cost(order[i]) < lowest; i++) {
      lowest = Math.min(lowest, price(order[i]));
    }
    return lowest;
  }

  /** The ranks to run next within the budget. */
  int[] batch(double budget, int most) {
    int[] ranks = new int[most];
    int count = 0;
    for (int i = 0; i < order.length && count < most; i++) {
      if (price(order[i]) <= budget) {
        ranks[count++] = order[i];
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
    failedMass += shares[rank];
    discount = -limits.renormalisation() * Math.log(Math.max(1 - failedMass, limits.leastMass()));
  }
}
