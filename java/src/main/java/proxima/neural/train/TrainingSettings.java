package proxima.neural.train;

import proxima.neural.graph2tac.Architecture;

/**
 * All that decides a run's result, beside its dataset and its starting point.
 *
 * @param groups how many groups of steps make one update
 * @param isAnnealed whether the rate warms up and then falls to nothing; the paper's is constant
 * @param drills how many random clusters each group gives the definition task
 * @param networkWeight how hard the definition loss pulls the network towards the table
 * @param tableWeight and the table towards the network
 * @param contrast the weight of the loss that keeps embeddings apart
 * @param tableStep how far a row of the table moves when it is first used
 * @param rehearses whether goals see computed embeddings for the definitions around them, as they
 *     will in a new package; the paper's never do
 */
public record TrainingSettings(
    Architecture architecture,
    long seed,
    int updates,
    int groups,
    double rate,
    boolean isAnnealed,
    double l2,
    int drills,
    double networkWeight,
    double tableWeight,
    double contrast,
    double tableStep,
    boolean rehearses) {
  /** Steps from one stretch of a file, which share their definitions in scope. */
  public static final int GROUP_STEPS = 16;

  private static final int WARM_UP = 200;
  private static final double ANNEALED_SHARE = 0.6;

  public static TrainingSettings standard(
      Architecture architecture, long seed, int updates, int groups, double rate) {
    return new TrainingSettings(
        architecture, seed, updates, groups, rate, true, 1e-5, 4, 0, 12, 0.15, 0.3, true);
  }

  /** The paper's "Training Details". */
  public static TrainingSettings paper(
      Architecture architecture, long seed, int updates, int groups, double rate) {
    return new TrainingSettings(
        architecture,
        seed,
        updates,
        groups,
        rate,
        false,
        1e-5,
        GROUP_STEPS,
        1000,
        1000,
        0,
        0.005,
        false);
  }

  /** Checkpoints are matched by this text, so its form is part of their format. */
  String describe() {
    return String.join(
        " ",
        "variant=" + architecture.variant(),
        "width=" + architecture.width(),
        "hops=" + architecture.hops(),
        "focus=" + architecture.isFocused(),
        "nearness=" + architecture.knowsProximity(),
        "seed=" + seed,
        "updates=" + updates,
        "batch=" + groups * GROUP_STEPS,
        "rate=" + rate,
        "annealed=" + isAnnealed,
        "l2=" + l2,
        "drills=" + drills,
        "weights=" + networkWeight + "/" + tableWeight,
        "contrast=" + contrast,
        "table-step=" + tableStep,
        "rehearsal=" + rehearses);
  }

  /** The share of the rate that applies at an update. */
  double pace(int update) {
    double warm = (update + 1.0) / Math.min(WARM_UP, updates / 10 + 1);
    double left = (updates - update) / (ANNEALED_SHARE * updates);
    return isAnnealed ? Math.min(1, Math.min(warm, left)) : 1;
  }
}
