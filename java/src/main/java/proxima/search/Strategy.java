package proxima.search;

import java.util.List;
import java.util.Optional;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.StepObserver;

/**
 * What a solver hands to the search.
 *
 * @param isPatient a tactic that ran out of time gets a longer second run
 * @param solvedGoals if present, steps that solved one goal are tried first on its siblings, and on
 *     the same goal after a restart
 */
public record Strategy(
    List<PredictorStage> stages,
    List<StepObserver> observers,
    boolean isPatient,
    Optional<SolvedGoals> solvedGoals) {
  /** Returns the paper's search, which goes by its predictions alone. */
  public static Strategy plain(List<PredictorStage> stages) {
    return new Strategy(stages, List.of(), false, Optional.empty());
  }
}
