package proxima.predict.knn;

import proxima.coq.step.Step;

/**
 * The k-NN's tuned numbers. Scores are logarithms: a neighbour's vote is e to the sum of those that
 * apply to it. Unless a comment gives another reason, a number was chosen to make the authors' own
 * steps likely, in samples of the standard library, Flocq, stdpp and MathComp.
 */
final class KnnWeights {
  /** This is what full similarity is worth in each channel, by the channel's ordinal. */
  static final float[] CHANNELS = {4, 6.4f, 3, 1.5f};

  static final double FULL_SIMILARITY = CHANNELS[0] + CHANNELS[1] + CHANNELS[2] + CHANNELS[3];

  /** More neighbours or candidates make a prediction slower, and hardly better. */
  static final int NEIGHBOURS = 150;

  static final int FOREST_CANDIDATES = 128;

  /** A window of 12,000 finds the author's step only about 1% more often. */
  static final int WINDOW = 2500;

  static final int PREDICTIONS = 100;

  static final double SAME_FILE = 0.7;
  static final double SAME_PACKAGE = 0.5;

  /** The step just above the goal gains this. The gain halves after {@link #HALFWAY} steps. */
  static final double JUST_ABOVE = 1;

  static final double HALFWAY = 100;

  static final double EACH_ARGUMENT = -0.12;

  /**
   * These three weigh how well a hypothesis stands in for the author's: by its statement, its role
   * and its name.
   */
  static final double TYPE = 4;

  static final double ROLE = 2;
  static final double NAME = 1;

  /** This is what a step loses for each unit by which that fit falls short. */
  static final double MISFIT = 0.4;

  /** This is how much more of the step's vote goes to the hypothesis that fits better. */
  static final double CHOICE = 1.5;

  /**
   * A lemma loses this if it shares no symbol with the goal. The loss is mild, as it may still
   * unify.
   */
  static final double UNMENTIONED = 1.5;

  /** Another lemma of the same last name loses this if the author's own is in scope too. */
  static final double NAMESAKE = 1.5;

  /** This is the power of its votes that a tactic's probability is in proportion to. */
  static final double SHARPNESS = 0.9;

  private KnnWeights() {}

  /** Authors seldom repeat a sentence or a piece, but a search gains by both. */
  static double of(Step.Extent extent) {
    return switch (extent) {
      case TACTIC -> 0;
      case CLOSER -> 0.25;
      case SENTENCE, FIRST_PIECE -> -0.7;
      case LATER_PIECE -> -1.2;
    };
  }
}
