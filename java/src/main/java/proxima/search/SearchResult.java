package proxima.search;

import java.util.List;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.script.Script;
import proxima.search.script.ScriptPrinter;

/** How a search ended. */
public sealed interface SearchResult {
  SearchStatistics statistics();

  /**
   * There is a proof.
   *
   * @param script exactly a text that {@link Prover#check} accepted, without a final period
   * @param steps what the printer made that text of
   */
  record Proved(
      String script,
      List<String> axioms,
      SearchStatistics statistics,
      Script steps,
      ScriptPrinter printer)
      implements SearchResult {}

  /**
   * No proof was found.
   *
   * @param stuck the few goals that say most about why
   */
  record GaveUp(Cause cause, List<Goal> stuck, SearchStatistics statistics)
      implements SearchResult {}

  /** Why a search gave up. */
  enum Cause {
    OUT_OF_TIME,
    OUT_OF_TACTICS,
    OUT_OF_MEMORY
  }
}
