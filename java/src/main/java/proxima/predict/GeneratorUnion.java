package proxima.predict;

import java.util.ArrayList;
import java.util.List;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/** Proposes all that several generators do. */
public record GeneratorUnion(List<Generator> generators) implements Generator {
  @Override
  public List<Candidate> propose(Goal goal) {
    List<Candidate> candidates = new ArrayList<>();
    for (Generator generator : generators) {
      candidates.addAll(generator.propose(goal));
    }
    return candidates;
  }
}
