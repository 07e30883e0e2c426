package proxima.neural.ranker;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import proxima.neural.ranker.SearchRecord.Fate;
import proxima.neural.ranker.SearchRecord.Result;
import proxima.neural.ranker.SearchRecord.Run;
import proxima.neural.ranker.SearchRecord.Visit;

/** Turns the records of searches into examples for the two networks, and fits those. */
public final class RankerTraining {
  static final NetworkFitter.Settings RUNS =
      new NetworkFitter.Settings(
          List.of(Loss.LOGISTIC, Loss.LOGISTIC, Loss.GAMMA), 24, 4, 0.07, 0.03, 1e-4);
  static final NetworkFitter.Settings STEPS =
      new NetworkFitter.Settings(List.of(Loss.LOGISTIC, Loss.LOGISTIC), 16, 4, 0.05, 0.07, 4e-4);

  /** The goals of one search are much alike, so together they weigh no more than this many. */
  private static final float MOST_GOALS = 8;

  /** This bounds the runs of one search likewise, and with them the memory that training needs. */
  private static final float MOST_RUNS = 600;

  private static final float UNKNOWN = Float.NaN;

  final List<Example> runs = new ArrayList<>();
  final List<Example> steps = new ArrayList<>();
  private final Random random = new Random(1);

  public void add(SearchRecord search) {
    addRuns(search);
    addSteps(search);
  }

  private void addRuns(SearchRecord search) {
    float kept = MOST_RUNS / search.goals().stream().mapToInt(it -> it.runs().size()).sum();
    for (Visit goal : search.goals()) {
      for (Run run : goal.runs()) {
        if (random.nextFloat() < kept) {
          float[] targets = new float[RankerModel.OUTPUTS_OF_RUNS];
          targets[RankerModel.PROGRESSES] = leavesGoals(run) ? 1 : 0;
          targets[RankerModel.CLOSES] = run.result() == Result.CLOSED ? 1 : 0;
          targets[RankerModel.LOG_MILLIS] = Math.max(1, run.micros()) / 1e3f;
          runs.add(
              new Example(search.library(), List.of(goal.features(), run.features()), 1, targets));
        }
      }
    }
  }

  /**
   * Steps compete only where one of them won: no safe step and no single tactic solved the goal.
   */
  private void addSteps(SearchRecord search) {
    List<Visit> chosen = search.goals().stream().filter(RankerTraining::isSolvedByChoice).toList();
    float offProof = Math.min(1, MOST_GOALS / chosen.size()) / 2;
    for (Visit goal : chosen) {
      float weight = goal.fate() == Fate.IN_PROOF ? 1 : offProof;
      for (Run run : goal.runs()) {
        if (leavesGoals(run) && !run.isSafe()) {
          float won = run.result() == Result.LED_TO_PROOF ? 1 : 0;
          List<Features> before = List.of(goal.features(), run.features());
          List<Features> after = List.of(goal.features(), run.features(), run.change());
          steps.add(new Example(search.library(), before, weight, new float[] {won, UNKNOWN}));
          steps.add(new Example(search.library(), after, weight, new float[] {UNKNOWN, won}));
        }
      }
    }
  }

  private static boolean isSolvedByChoice(Visit goal) {
    return goal.fate() != Fate.OPEN
        && goal.runs().stream()
            .noneMatch(
                it ->
                    it.result() == Result.CLOSED
                        || (it.isSafe() && it.result() == Result.LED_TO_PROOF));
  }

  private static boolean leavesGoals(Run run) {
    return run.result() == Result.PROGRESSED || run.result() == Result.LED_TO_PROOF;
  }

  /** Returns how many goals were solved by a choice among steps. These are the scarce examples. */
  public long choices() {
    return steps.stream().filter(it -> it.targets()[RankerModel.BEFORE] == 1).count();
  }

  /** Fits new networks, or goes on from those of a model. */
  public RankerModel fit(Optional<RankerModel> start) {
    return new RankerModel(
        NetworkFitter.fit(runs, RUNS, start.map(RankerModel::runs)),
        NetworkFitter.fit(steps, STEPS, start.map(RankerModel::steps)));
  }
}
