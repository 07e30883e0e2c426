package proxima.search.agenda;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.neural.ranker.Features;
import proxima.neural.ranker.RankerModel;
import proxima.neural.ranker.SparseNetwork;
import proxima.search.prediction.Cost;
import proxima.search.prediction.SearchNoise;
import proxima.search.prover.Goal;

/**
 * Goes by a {@link RankerModel}. A tactic runs when its chance of being of use is worth its time.
 * Once it has run, its cost is the chance that it is the right step, given the goals that it left.
 * The steps of one goal share out their probability, so a goal with few of them is searched deeply.
 */
final class LearntPricing implements Pricing {
  /**
   * A step must be followed by a search that may well fail, so to close a goal is worth this many
   * right steps.
   */
  private static final double WORTH_OF_CLOSING = 15;

  /** The engine and the wire spend this on each tactic. */
  private static final double OVERHEAD_MILLIS = 0.3;

  /**
   * A first visit to a goal takes about this long. It is the unit of time, and a step that makes
   * progress adds one.
   */
  private static final double VISIT_MILLIS = 2;

  /** This is below 1 because the predicted times are rough. */
  private static final double TIME_WEIGHT = 0.8;

  /** This stands for the steps that nothing has proposed yet. */
  private static final double UNSEEN_MASS = 0.08;

  /**
   * The model has learnt from the steps that ran, and an unlikely one runs only where the likely
   * ones have failed. So it thinks too well of those, and this share of their predicted cost
   * corrects that.
   */
  private static final double PREDICTED_SHARE = 0.5;

  /**
   * Most offers are predicted to cost more than this. The model prices them only if a budget comes
   * near.
   */
  private static final double UNLIKELY_COST = 4.5;

  private static final double LEAST_PRICE_OF_UNLIKELY = 2;

  /**
   * This is added to the logarithm of a step's odds, or taken off, in a search that is to differ
   * from the first.
   */
  private static final double LARGEST_NOISE = 1;

  private final OfferFeatures features;
  private final RankerModel model;
  private final SearchNoise noise;
  private float @Nullable [] runSums;
  private float @Nullable [] stepSums;
  private double mass = UNSEEN_MASS;
  private double normaliser;

  LearntPricing(OfferFeatures features, RankerModel model, SearchNoise noise) {
    this.features = features;
    this.model = model;
    this.noise = noise;
  }

  @Override
  public void offered(Offer offer, float share, Features evidence) {
    offer.isUnfamiliar |= evidence.size() == 0 || !model.runs().knows(evidence.feature(0));
    if (offer.state == Offer.State.UNTRIED
        && offer.predictedCost > UNLIKELY_COST
        && !offer.isSafe()) {
      offer.price = (float) (LEAST_PRICE_OF_UNLIKELY + PREDICTED_SHARE * offer.predictedCost);
    } else {
      refresh(offer);
    }
  }

  @Override
  public void refresh(Offer offer) {
    if (offer.state != Offer.State.UNTRIED) {
      return;
    } else if (offer.isSafe()) {
      setMass(offer, 0);
      return;
    }
    Features input = features.of(offer);
    if (runSums == null) {
      runSums = model.runs().sums(features.ofGoal());
    }
    float[] sums = model.runs().sums(runSums, input);
    double progresses =
        SparseNetwork.probability(model.runs().output(sums, RankerModel.PROGRESSES));
    double closes = SparseNetwork.probability(model.runs().output(sums, RankerModel.CLOSES));
    double millis = Math.exp(model.runs().output(sums, RankerModel.LOG_MILLIS));
    double right = progresses * chance(offer, input, RankerModel.BEFORE);
    double time = TIME_WEIGHT * Math.log((millis + OVERHEAD_MILLIS) / VISIT_MILLIS + progresses);
    offer.price =
        adjusted(offer, time - Math.log(right + WORTH_OF_CLOSING * closes), offer.tactic.penalty());
    setMass(offer, right);
  }

  /** The model cannot know the user's hints or a new rule, so their predicted costs still hold. */
  private float adjusted(Offer offer, double price, double penalty) {
    return (float) (offer.isUnfamiliar ? Math.min(price, offer.predictedCost + penalty) : price);
  }

  private double chance(Offer offer, Features input, int output) {
    if (stepSums == null) {
      stepSums = model.steps().sums(features.ofGoal());
    }
    double odds = model.steps().output(model.steps().sums(stepSums, input), output);
    odds += LARGEST_NOISE * noise.of(offer.tactic.text());
    return SparseNetwork.probability(odds)
        * Cost.probability(PREDICTED_SHARE * offer.predictedCost);
  }

  private void setMass(Offer offer, double now) {
    mass += (float) now - offer.mass;
    offer.mass = (float) now;
    normaliser = Math.log(Math.max(mass, UNSEEN_MASS));
  }

  @Override
  public void failed(Offer offer) {
    setMass(offer, 0);
  }

  @Override
  public void succeeded(Offer offer, List<Goal> left) {
    if (!offer.isSafe() && !left.isEmpty()) {
      double right =
          chance(offer, features.of(offer).plus(features.ofChange(left)), RankerModel.AFTER);
      offer.price = adjusted(offer, Cost.of(right), 0);
      setMass(offer, right);
    }
  }

  @Override
  public double threshold(Offer offer) {
    return offer.price + normaliser;
  }

  /** The model has seen the subgoals, so they add only a part of their usual cost. */
  @Override
  public double cost(Offer offer, double branching) {
    return Math.max(0, offer.price + normaliser) + branching / 2;
  }
}
