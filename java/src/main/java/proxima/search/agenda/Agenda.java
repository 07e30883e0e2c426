package proxima.search.agenda;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.search.limits.Limits;
import proxima.search.prediction.Cost;

/**
 * The tactics that have been offered for one goal: which are still to be tried, and what each costs
 * now. A tactic keeps its index, which is its place in the order of offering.
 *
 * <p>When likely tactics fail, the others become likelier. So the agenda adds up the probability of
 * the failed ones, and takes a discount off every cost. When a safe tactic works, the others become
 * less likely, and each gets a surcharge.
 */
public final class Agenda {
  private enum State {
    UNTRIED,
    /** It ran out of time once, and may get more. */
    TIMED_OUT,
    SUCCEEDED,
    FAILED
  }

  /** A likely step, such as a split on a second test, stays likely although it was passed over. */
  private static final double PASSED_OVER_SHARE = 0.35;

  private final Limits limits;
  private TacticHistory[] tactics = {};
  private float[] costs = {};
  private float[] commitments = {};
  private State[] states = {};

  /** This is the probability that each tactic adds to {@link #failedMass} if it fails. */
  private float[] masses = {};

  private int[] cheapestFirst = {};
  private int stages;
  private double failedMass;
  private double discount;
  private double surcharge;

  /** This is the first safe tactic that worked, or -1. */
  private int committed = -1;

  /**
   * This is the agenda on which the last choice was made on the way here, and the next field is
   * that choice.
   */
  private @Nullable Agenda before;

  private @Nullable TacticHistory choice;

  public Agenda(Limits limits) {
    this.limits = limits;
  }

  /** Notes the step that first led to this goal. */
  public void follow(Agenda parent, int index) {
    if (stages == 0 && parent != this) {
      before = parent.isSafe(index) ? parent.before : parent;
      choice = parent.isSafe(index) ? parent.choice : parent.tactics[index];
    }
  }

  /** Returns the steps that already worked before the last choice, and so owe nothing to it. */
  private Set<TacticHistory> passedOver() {
    Set<TacticHistory> passed = new HashSet<>();
    for (int i = 0; before != null && i < before.tactics.length; i++) {
      if (before.states[i] == State.SUCCEEDED
          && before.tactics[i] != choice
          && before.tactics[i].hasArguments()) {
        passed.add(before.tactics[i]);
      }
    }
    return passed;
  }

  /** Returns how many stages have been asked. */
  public int stages() {
    return stages;
  }

  void addStage(PredictionCache.Answer offered, double weight) {
    stages++;
    add(offered, weight);
  }

  /** Takes in tactics. Where one has been offered before, its probabilities add up. */
  void add(PredictionCache.Answer answer, double weight) {
    TacticHistory[] offered = answer.tactics();
    int count = tactics.length;
    Object2IntOpenHashMap<TacticHistory> indexes =
        new Object2IntOpenHashMap<>(tactics, upTo(count));
    Set<TacticHistory> passedOver = passedOver();
    resize(count + offered.length);
    for (int i = 0; i < offered.length; i++) {
      float cost = answer.costs()[i];
      if (passedOver.contains(offered[i])) {
        cost += (float) Math.min(limits.passedOverCost(), cost * PASSED_OVER_SHARE);
      }
      int index = indexes.getOrDefault(offered[i], count);
      if (index == count) {
        indexes.put(offered[i], count++);
        tactics[index] = offered[i];
        costs[index] = cost;
        states[index] = offered[i].isUnreadable() ? State.FAILED : State.UNTRIED;
      } else {
        costs[index] = (float) Cost.ofEither(costs[index], cost);
      }
      commitments[index] = Math.max(commitments[index], answer.commitments()[i]);
      double mass = isSafe(index) ? 0 : weight * Cost.probability(cost);
      if (states[index] == State.FAILED || states[index] == State.TIMED_OUT) {
        passOn(mass);
      } else {
        masses[index] += (float) mass;
      }
      if (states[index] == State.SUCCEEDED) {
        succeeded(index);
      }
    }
    resize(count);
    cheapestFirst = upTo(count);
    IntArrays.stableSort(cheapestFirst, (a, b) -> Double.compare(sortingCost(a), sortingCost(b)));
  }

  private double sortingCost(int index) {
    return isSafe(index) ? -commitments[index] : costs[index];
  }

  private static int[] upTo(int count) {
    int[] numbers = new int[count];
    Arrays.setAll(numbers, number -> number);
    return numbers;
  }

  private void resize(int size) {
    tactics = Arrays.copyOf(tactics, size);
    costs = Arrays.copyOf(costs, size);
    masses = Arrays.copyOf(masses, size);
    commitments = Arrays.copyOf(commitments, size);
    states = Arrays.copyOf(states, size);
  }

  public TacticHistory tactic(int index) {
    return tactics[index];
  }

  /** Returns what the step adds to a path. This falls as other tactics fail. */
  public double cost(int index) {
    if (isSafe(index)) {
      // Safe steps mostly commute, so only one order of them is free.
      return committed < 0 || committed == index
          ? 0
          : limits.stepCost() + Math.min(surcharge, commitments[index]) / 2;
    }
    return limits.stepCost() + surcharge + Math.max(0, costs[index] - discount);
  }

  public double predictedCost(int index) {
    return costs[index];
  }

  public boolean isSafe(int index) {
    return commitments[index] > 0;
  }

  double surcharge() {
    return surcharge;
  }

  /** Returns the budget at which the tactic runs, or infinity if it is not to run. */
  private double threshold(int index) {
    if (states[index] == State.TIMED_OUT) {
      // Only a tactic that was likely from the start is worth so much time.
      return cost(index) + costs[index] + limits.patienceCost();
    }
    if (states[index] != State.UNTRIED || tactics[index].isUnreadable()) {
      return Double.POSITIVE_INFINITY;
    }
    return cost(index) + tactics[index].penalty();
  }

  /** Returns the least budget at which another tactic runs, or infinity if none is left. */
  public double lowestThreshold() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0;
        i < cheapestFirst.length && (isSafe(cheapestFirst[i]) || cost(cheapestFirst[i]) < lowest);
        i++) {
      lowest = Math.min(lowest, threshold(cheapestFirst[i]));
    }
    return lowest;
  }

  /**
   * Returns the indexes of the cheapest untried tactics that the budget allows. One that is safe or
   * has timed out comes alone.
   */
  public int[] batch(double budget, int most) {
    int[] batch = new int[most];
    int count = 0;
    for (int i = 0; i < cheapestFirst.length && count < most; i++) {
      int index = cheapestFirst[i];
      if (threshold(index) <= budget && !hasTimedOut(index) && !isSafe(index)) {
        batch[count++] = index;
      } else if (threshold(index) <= budget && count == 0) {
        return new int[] {index};
      }
    }
    return Arrays.copyOf(batch, count);
  }

  public List<String> texts(int[] batch) {
    List<String> texts = new ArrayList<>(batch.length);
    for (int index : batch) {
      texts.add(tactics[index].text());
    }
    return texts;
  }

  public void succeeded(int index) {
    states[index] = State.SUCCEEDED;
    if (committed < 0 && isSafe(index)) {
      committed = index;
      surcharge = commitments[index];
    }
  }

  /** Notes that the tactic failed or led nowhere new. */
  public void failed(int index) {
    states[index] = State.FAILED;
    passOn(masses[index]);
    masses[index] = 0;
  }

  /** Notes a failure for lack of time. The tactic comes again when cheaper ones are spent. */
  public void timedOut(int index) {
    failed(index);
    states[index] = State.TIMED_OUT;
  }

  public boolean hasTimedOut(int index) {
    return states[index] == State.TIMED_OUT;
  }

  private void passOn(double mass) {
    failedMass += mass;
    discount = limits.renormalisation() * Cost.of(Math.max(1 - failedMass, limits.leastMass()));
  }
}
