package proxima.neural.train.graph2tac;

import proxima.neural.graph2tac.Graph2TacShape;
import proxima.neural.train.Schedule;

/**
 * All that decides the result of training Graph2Tac, beside its dataset and its starting point.
 *
 * @param extraClusters how many random clusters each group gives the definition task
 * @param networkWeight how hard the definition loss pulls the network towards the table
 * @param tableWeight how hard it pulls the table towards the network
 * @param contrast the weight of the loss that keeps embeddings apart
 * @param tableStep how far a row of the table moves when it is first used
 * @param simulatesNovelty whether goals see computed embeddings for the definitions around them, as
 *     they will in a new package; the paper's never do
 */
public record Graph2TacSettings(
    Graph2TacShape shape,
    Schedule schedule,
    int extraClusters,
    double networkWeight,
    double tableWeight,
    double contrast,
    double tableStep,
    boolean simulatesNovelty) {
  static final double L2 = 1e-5;

  public static Graph2TacSettings standard(Graph2TacShape shape, Schedule schedule) {
    return new Graph2TacSettings(shape, schedule, 4, 0, 12, 0.15, 0.3, true);
  }

  /** Follows the paper's section "Training Details". */
  public static Graph2TacSettings paper(Graph2TacShape shape, Schedule schedule) {
    return new Graph2TacSettings(
        shape, schedule, Schedule.GROUP_STEPS, 1000, 1000, 0, 0.005, false);
  }

  /** Checkpoints are matched by this text, so its form is part of their format. */
  String describe() {
    return String.join(
        " ",
        "variant=" + shape.variant(),
        "width=" + shape.width(),
        "hops=" + shape.hops(),
        "focus=" + shape.isFocused(),
        "nearness=" + shape.knowsProximity() + (shape.knowsHabits() ? " habits=true" : ""),
        schedule.describe(),
        "l2=" + L2,
        "drills=" + extraClusters,
        "weights=" + networkWeight + "/" + tableWeight,
        "contrast=" + contrast,
        "table-step=" + tableStep,
        "rehearsal=" + simulatesNovelty);
  }
}
