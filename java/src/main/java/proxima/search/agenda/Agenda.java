package proxima.search.agenda;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import proxima.neural.ranker.Features;
import proxima.neural.ranker.RankerModel;
import proxima.search.limits.Limits;
import proxima.search.prediction.Cost;
import proxima.search.prediction.Guide;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;

/**
 * The tactics that have been offered for one goal: which are still to be tried, and what each costs
 * now. A tactic keeps its index, which is its place in the order of offering.
 *
 * <p>A {@link Pricing} gives the costs, except that a safe tactic is free. When one of those works,
 * the others become less likely, and each gets a surcharge.
 */
public final class Agenda {
  private static final Comparator<Offer> SAFEST_THEN_CHEAPEST =
      Comparator.comparingDouble(it -> it.isSafe() ? -100 - it.commitment : it.price);

  private final Limits limits;
  private final Pricing pricing;
  private final @Nullable OfferFeatures features;
  private final List<Offer> offers = new ArrayList<>(0);
  private final IdentityHashMap<TacticHistory, Offer> byTactic = new IdentityHashMap<>(0);

  /** These may still run, from the first to be tried. */
  private final List<Offer> waiting = new ArrayList<>(0);

  private int stages;
  private double surcharge;

  /** This is the first safe tactic that worked. */
  private @Nullable Offer committed;

  private @Nullable Origin lastStep;
  private @Nullable Origin lastChoice;

  /** Makes the agenda for the first of these goals. Without a guide it goes by its predictions. */
  public Agenda(Limits limits, List<Goal> goals, Optional<Guide> guide) {
    this.limits = limits;
    features = guide.isPresent() ? new OfferFeatures(this, goals, guide.get().describer()) : null;
    RankerModel model = guide.flatMap(Guide::model).orElse(null);
    pricing =
        features != null && model != null
            ? new LearntPricing(features, model, guide.orElseThrow().noise())
            : new PredictedPricing(limits);
  }

  /** Notes the step that first led to this goal. */
  public void follow(Agenda parent, int index) {
    if (features != null && stages == 0 && parent != this) {
      lastStep = new Origin(parent, parent.offers.get(index));
      lastChoice = parent.isSafe(index) ? parent.lastChoice : lastStep;
    }
  }

  @Nullable Origin lastStep() {
    return lastStep;
  }

  /** Returns the last step on the way here that was not safe. */
  @Nullable Origin lastChoice() {
    return lastChoice;
  }

  @Nullable Offer find(TacticHistory tactic) {
    return byTactic.get(tactic);
  }

  // The next four methods are valid only for a search that has a guide.

  Goal goal() {
    return requireNonNull(features).goal();
  }

  public Features featuresOfGoal() {
    return requireNonNull(features).ofGoal();
  }

  public Features featuresOf(int index) {
    return requireNonNull(features).of(offers.get(index));
  }

  public Features featuresOfChange(List<Goal> left) {
    return requireNonNull(features).ofChange(left);
  }

  /** Returns how many stages have been asked. */
  public int stages() {
    return stages;
  }

  /** Takes in the next stage's tactics. Where one was offered before, its probabilities add up. */
  void addStage(PredictionCache.Answer answer, double weight) {
    for (int i = 0; i < answer.tactics().length; i++) {
      TacticHistory tactic = answer.tactics()[i];
      float cost = answer.costs()[i];
      Offer offer = byTactic.get(tactic);
      if (offer == null) {
        offer = new Offer(tactic, cost, offers.size(), stages);
        offers.add(offer);
        waiting.add(offer);
        byTactic.put(tactic, offer);
      } else {
        offer.predictedCost = (float) Cost.ofEither(offer.predictedCost, cost);
      }
      offer.commitment = Math.max(offer.commitment, answer.commitments()[i]);
      offer.evidence = offer.evidence.plus(answer.evidence()[i]);
      if (features != null) {
        features.offered(offer, cost);
      }
      pricing.offered(offer, (float) (weight * Cost.probability(cost)), answer.evidence()[i]);
      if (offer.state == Offer.State.SUCCEEDED) {
        commitIfSafe(offer);
      }
    }
    waiting.sort(SAFEST_THEN_CHEAPEST);
    stages++;
  }

  public TacticHistory tactic(int index) {
    return offers.get(index).tactic;
  }

  /** Returns what the step adds to a path. {@code branching} is the usual cost of its subgoals. */
  public double cost(int index, double branching) {
    Offer offer = offers.get(index);
    return offer.isSafe()
        ? costOfSafe(offer) + branching
        : limits.stepCost() + surcharge + pricing.cost(offer, branching);
  }

  /** Safe steps mostly commute, so only one order of them is free. */
  private double costOfSafe(Offer offer) {
    return committed == null || committed == offer
        ? 0
        : limits.stepCost() + Math.min(surcharge, offer.commitment) / 2;
  }

  public double predictedCost(int index) {
    return offers.get(index).predictedCost;
  }

  public boolean isSafe(int index) {
    return offers.get(index).isSafe();
  }

  double surcharge() {
    return surcharge;
  }

  /** Returns the budget at which the tactic runs, or infinity if it is not to run. */
  private double threshold(Offer offer) {
    if (offer.state == Offer.State.TIMED_OUT) {
      double first =
          offer.isSafe()
              ? costOfSafe(offer)
              : limits.stepCost() + surcharge + pricing.threshold(offer);
      return Math.max(0, first) + limits.patienceCost() * offer.timeouts;
    } else if (offer.state != Offer.State.UNTRIED || offer.tactic.isUnreadable()) {
      return Double.POSITIVE_INFINITY;
    }
    return offer.isSafe()
        ? costOfSafe(offer) + offer.tactic.penalty()
        : Math.max(limits.stepCost(), limits.stepCost() + pricing.threshold(offer)) + surcharge;
  }

  /** Returns the least budget at which another tactic runs, or infinity if none is left. */
  public double lowestThreshold() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < waiting.size(); i++) {
      lowest = Math.min(lowest, threshold(waiting.get(i)));
    }
    return lowest;
  }

  /**
   * Returns the indexes of the cheapest untried tactics that the budget allows. One that is safe or
   * has timed out comes alone. There may be none, as each is priced again first.
   */
  public int[] batch(double budget, int most) {
    int[] batch = new int[most];
    int count = 0;
    for (int i = 0; i < waiting.size() && count < most; i++) {
      Offer offer = waiting.get(i);
      boolean isDue = threshold(offer) <= budget;
      if (isDue && offer.state == Offer.State.UNTRIED && !offer.isSafe()) {
        pricing.refresh(offer);
        if (threshold(offer) <= budget) {
          batch[count++] = offer.index;
        }
      } else if (isDue && count == 0) {
        return new int[] {offer.index};
      }
    }
    return Arrays.copyOf(batch, count);
  }

  public List<String> texts(int[] batch) {
    List<String> texts = new ArrayList<>(batch.length);
    for (int index : batch) {
      texts.add(tactic(index).text());
    }
    return texts;
  }

  /** Notes that the tactic made progress, and left these goals. */
  public void succeeded(int index, List<Goal> left) {
    Offer offer = offers.get(index);
    offer.state = Offer.State.SUCCEEDED;
    waiting.remove(offer);
    pricing.succeeded(offer, left);
    commitIfSafe(offer);
  }

  private void commitIfSafe(Offer offer) {
    if (committed == null && offer.isSafe()) {
      committed = offer;
      surcharge = offer.commitment;
    }
  }

  /** Notes that the tactic failed or led nowhere new. */
  public void failed(int index) {
    Offer offer = offers.get(index);
    offer.state = Offer.State.FAILED;
    waiting.remove(offer);
    pricing.failed(offer);
  }

  /** Notes a failure for lack of time. The tactic comes again when cheaper ones are spent. */
  public void timedOut(int index, int millis) {
    Offer offer = offers.get(index);
    offer.state = Offer.State.TIMED_OUT;
    offer.timeouts++;
    offer.millisTooShort = millis;
    pricing.failed(offer);
  }

  /** Returns the last limit that the tactic ran out of, or 0 if there was none. */
  public int millisTooShort(int index) {
    return offers.get(index).millisTooShort;
  }

  /** Lets the outcome of a run count for the tactics that are priced from now on. */
  public void observe(int index, Outcome outcome) {
    Offer offer = offers.get(index);
    offer.tactic.observe(outcome);
    if (features != null) {
      features.observe(offer, outcome);
    }
  }
}
