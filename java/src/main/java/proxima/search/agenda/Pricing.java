package proxima.search.agenda;

import java.util.List;
import proxima.neural.ranker.Features;
import proxima.search.prover.Goal;

/**
 * Prices the tactics of one goal. The {@link Agenda} adds the cost that every step has, and handles
 * the safe steps itself.
 */
interface Pricing {
  /**
   * Notes that one more prediction has been merged into the offer.
   *
   * @param share its probability, times the weight of its stage
   */
  void offered(Offer offer, float share, Features evidence);

  /** Prices a tactic again just before it runs, since the search may have learnt more about it. */
  void refresh(Offer offer);

  void failed(Offer offer);

  void succeeded(Offer offer, List<Goal> left);

  /** Returns the budget at which the tactic is worth its time. */
  double threshold(Offer offer);

  /** Returns what the step adds to a path. {@code branching} is the usual cost of its subgoals. */
  double cost(Offer offer, double branching);
}
