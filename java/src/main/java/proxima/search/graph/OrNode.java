package proxima.search.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.search.agenda.Agenda;
import proxima.search.prover.Goal;

/**
 * Goals that must be solved together because they share existential variables. Most nodes hold one
 * goal. Tactics go to the first goal, and any one of the node's alternatives can solve it.
 */
public final class OrNode {
  private final List<Goal> goals;
  private final long shape;
  private final Agenda agenda;

  final List<AndNode> alternatives = new ArrayList<>();

  /** These lead where an alternative already does. They are kept in case that one is banned. */
  final List<Transition> duplicates = new ArrayList<>();

  @Nullable AndNode proof;
  int proofSteps;

  private boolean isHopeless;
  private boolean isRefuted;
  private int effort;
  private int visitedIn;
  private double neededBudget;

  OrNode(List<Goal> goals, Agenda agenda) {
    this.goals = goals;
    this.agenda = agenda;
    long hash = 0;
    for (Goal goal : goals) {
      hash = hash * 0x9E3779B97F4A7C15L + goal.shape();
    }
    this.shape = hash;
  }

  public List<Goal> goals() {
    return goals;
  }

  public Goal first() {
    return goals.get(0);
  }

  /** Returns a hash that is equal for nodes whose goals have the same shapes. */
  public long shape() {
    return shape;
  }

  public Agenda agenda() {
    return agenda;
  }

  /** Returns the steps that have made progress here, in the order of their tactics' indexes. */
  public List<AndNode> alternatives() {
    return alternatives;
  }

  public boolean isSolved() {
    return proof != null;
  }

  /** Returns the alternative that solves this node, which must be solved. */
  public AndNode proof() {
    return requireNonNull(proof);
  }

  boolean isHopeless() {
    return isHopeless || isRefuted;
  }

  public boolean isRefuted() {
    return isRefuted;
  }

  /** Notes that a test has shown the node's goal to be false. */
  public void refute() {
    isRefuted = true;
  }

  /** Returns how many tactics have run during the visits to this node, here or below. */
  public int effort() {
    return effort;
  }

  public void addEffort(int tactics) {
    effort += tactics;
  }

  /** Notes that an iteration has been here, and the least budget that would take it further. */
  public void recordVisit(int iteration, double needed, boolean hopeless) {
    visitedIn = iteration;
    neededBudget = needed;
    isHopeless = hopeless && !isSolved();
  }

  /** Returns the least budget for which another visit in this iteration is worth making. */
  public double neededBudget(int iteration) {
    return visitedIn == iteration ? neededBudget : Double.NEGATIVE_INFINITY;
  }
}
