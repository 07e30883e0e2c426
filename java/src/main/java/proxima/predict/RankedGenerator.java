package proxima.predict;

import java.util.List;
import proxima.predict.rank.Ranker;
import proxima.search.prediction.Prediction;
import proxima.search.prediction.Predictor;
import proxima.search.prover.Goal;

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
