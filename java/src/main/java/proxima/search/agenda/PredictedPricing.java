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
  private final Limits limits;
  private double failedMass;
  private double discount;

  PredictedPricing(Limits limits) {
    this.limits = limits;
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
