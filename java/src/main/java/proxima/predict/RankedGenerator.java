package proxima.predict;

import proxima.search.prover.Goal;
import java.util.List;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.Predictor;
import proxima.predict.rank.Ranker;
/** Joins a generator and the ranker into what the search asks. */
public record RankedGenerator(Generator generator, Ranker ranker) implements Predictor {
  @Override
  public List<Prediction> predict(Goal goal) {
    return ranker.rank(generator.propose(goal));
  }

  @Override
  public void prefetch(Goal goal) {
    generator.prefetch(goal);
  }
}
