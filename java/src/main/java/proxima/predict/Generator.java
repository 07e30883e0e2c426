package proxima.predict;

import java.util.List;
import proxima.predict.rank.Candidate;
import proxima.search.prover.Goal;

/** Proposes tactics for a goal. It gives evidence for each, and leaves the cost to the ranker. */
public interface Generator {
  List<Candidate> propose(Goal goal);

  /** Frees what the garbage collector cannot, after the search. */
  default void release() {}
}
