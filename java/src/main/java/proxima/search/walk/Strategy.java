package proxima.search.walk;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import proxima.neural.ranker.RankerModel;
import proxima.search.prediction.Guide;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.StepObserver;
import proxima.search.prover.Goal;

/**
 * What a solver hands to the search.
 *
 * @param isPatient a tactic that ran out of time gets longer runs later
 * @param solvedGoals if present, steps that solved one goal are tried first on its siblings, and on
 *     the same goal after a restart
 * @param goalSize if present, the search also judges the goals that steps lead to: by their size,
 *     and by testing them
 */
public record Strategy(
    List<PredictorStage> stages,
    List<StepObserver> observers,
    boolean isPatient,
    Optional<SolvedGoals> solvedGoals,
    Optional<ToIntFunction<Goal>> goalSize,
    Optional<Guide> guide) {
  /** Returns the paper's search, which goes by its predictions alone. */
  public static Strategy plain(List<PredictorStage> stages) {
    return new Strategy(
        stages, List.of(), false, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public boolean judgesGoals() {
    return goalSize.isPresent();
  }

  Optional<RankerModel> model() {
    return guide.flatMap(Guide::model);
  }
}
