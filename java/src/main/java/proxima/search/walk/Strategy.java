package proxima.search.walk;

import java.util.List;
import java.util.Optional;
import proxima.search.prediction.Guide;
import proxima.search.prediction.PredictorStage;
import proxima.search.prediction.SplitJudge;

/**
 * What a solver hands to the search.
 *
 * @param isPatient a tactic that ran out of time gets longer runs later
 * @param judgesGoals the search also tests subgoals, and works for shorter scripts and fuller
 *     partial proofs
 */
public record Strategy(
    List<PredictorStage> stages,
    boolean isPatient,
    boolean judgesGoals,
    SplitJudge splits,
    Optional<Guide> guide) {
  /** Returns the paper's search, which goes by its predictions alone. */
  public static Strategy plain(List<PredictorStage> stages) {
    return new Strategy(stages, false, false, SplitJudge.ANY, Optional.empty());
  }
}
