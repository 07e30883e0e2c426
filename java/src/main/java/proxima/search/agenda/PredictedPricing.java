package proxima.search.agenda;

import java.util.List;
import proxima.neural.ranker.Features;
import proxima.search.limits.Limits;
import proxima.search.prediction.Cost;
import proxima.search.prover.Goal;

/**
 * Goes by the costs of the predictions. When likely tactics fail, the others become likelier. So it
 * adds up the probability of the failed ones, and takes a discount off every cost.
 */
final class PredictedPricing implements Pricing {
  /** A likely step, such as a split on a second test, stays likely although it was passed over. */
  private static final double PASSED_OVER_SHARE = 0.35;

  private final Agenda agenda;
  private final Limits limits;
  private double failedMass;
  private double discount;

  PredictedPricing(Agenda agenda, Limits limits) {
    this.agenda = agenda;
    this.limits = limits;
  }

  /** A step that already worked before the last choice owes nothing to it, and so costs more. */
  @Override
  public float admit(TacticHistory tactic, float cost) {
    Origin choice = agenda.lastChoice();
    if (choice == null || choice.step().tactic == tactic || !tactic.hasArguments()) {
      return cost;
    }
    Offer before = choice.agenda().find(tactic);
    return before != null && before.state == Offer.State.SUCCEEDED
        ? cost + (float) Math.min(limits.passedOverCost(), cost * PASSED_OVER_SHARE)
        : cost;
  }

  @Override
  public void offered(Offer offer, float share, Features evidence) {
    offer.price = offer.predictedCost;
    offer.mass += offer.isSafe() ? 0 : share;
    if (offer.hasFailed()) {
      failed(offer);
    }
  }

  @Override
  public void refresh(Offer offer) {}

  @Override
  public void failed(Offer offer) {
    failedMass += offer.mass;
    offer.mass = 0;
    discount = limits.renormalisation() * Cost.of(Math.max(1 - failedMass, limits.leastMass()));
  }

  @Override
  public void succeeded(Offer offer, List<Goal> left) {}

  @Override
  public double threshold(Offer offer) {
    return cost(offer, 0) + offer.tactic.penalty();
  }

  @Override
  public double cost(Offer offer, double branching) {
    return Math.max(0, offer.price - discount) + branching;
  }
}
