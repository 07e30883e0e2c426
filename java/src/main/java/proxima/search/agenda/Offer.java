package proxima.search.agenda;

import proxima.neural.ranker.Features;

/**
 * A tactic on one goal's {@link Agenda}. It stands for all the predictions of that tactic there.
 */
final class Offer {
  enum State {
    UNTRIED,
    /** It ran out of time, and may get more. */
    TIMED_OUT,
    SUCCEEDED,
    FAILED
  }

  final TacticHistory tactic;
  final int index;

  /** This many stages had been asked before it was first offered. */
  final int stage;

  State state;

  /** This is the cost of its predictions together. */
  float predictedCost;

  /** It has run out of time this often, and last under this limit. */
  int timeouts;

  int millisTooShort;

  float commitment;
  Features evidence = Features.NONE;

  /** The {@link Pricing} keeps here the probability that the tactic takes up among the goal's. */
  float mass;

  /**
   * The {@link Pricing} keeps here the part of the tactic's price that does not depend on the
   * others.
   */
  float price;

  /** The model has never seen one of the rules that proposed it. */
  boolean isUnfamiliar;

  Offer(TacticHistory tactic, float predictedCost, int index, int stage) {
    this.tactic = tactic;
    this.index = index;
    this.stage = stage;
    this.predictedCost = predictedCost;
    state = tactic.isUnreadable() ? State.FAILED : State.UNTRIED;
  }

  boolean isSafe() {
    return commitment > 0;
  }

  boolean hasFailed() {
    return state == State.FAILED || state == State.TIMED_OUT;
  }
}
