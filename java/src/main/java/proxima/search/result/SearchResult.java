package proxima.search.result;

import java.util.List;
import java.util.Optional;
import proxima.script.Script;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.prover.TestResult;

/** How a search ended. */
public sealed interface SearchResult {
  SearchStatistics statistics();

  /**
   * There is a proof.
   *
   * @param script exactly a text that {@link Prover#check} accepted, without a final period
   * @param tree what the printer made that text of
   */
  record Proved(String script, List<String> axioms, SearchStatistics statistics, Script tree)
      implements SearchResult {
    public Proved with(SearchStatistics all) {
      return new Proved(script, axioms, all, tree);
    }
  }

  /** A test has shown that the goal is false. */
  record Refuted(TestResult test, SearchStatistics statistics) implements SearchResult {}

  /**
   * No proof was found.
   *
   * @param stuck the few goals that say most about why, or none beside a partial proof
   * @param test what came of testing the goal, which may be a suspicion
   * @param undeclared why proofs were refused that the user could have by declaring more
   */
  record GaveUp(
      Cause cause,
      Optional<PartialProof> partial,
      List<Goal> stuck,
      TestResult test,
      List<String> undeclared,
      SearchStatistics statistics)
      implements SearchResult {}

  /** Why a search gave up. */
  enum Cause {
    OUT_OF_TIME,
    OUT_OF_TACTICS,
    OUT_OF_MEMORY
  }
}
