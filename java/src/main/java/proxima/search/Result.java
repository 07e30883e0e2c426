package proxima.search;

import java.util.List;
import proxima.script.Printer;
import proxima.script.Script;

/** How a search ended. */
public sealed interface Result {
  Statistics statistics();

  /**
   * There is a proof.
   *
   * @param script exactly a text that {@link Prover#check} accepted, without a final period
   * @param steps what the printer made that text of
   */
  record Proved(
      String script, List<String> axioms, Statistics statistics, Script steps, Printer printer)
      implements Result {}

  /**
   * No proof was found.
   *
   * @param stuck the few goals that say most about why
   */
  record GaveUp(Cause cause, List<Goal> stuck, Statistics statistics) implements Result {}

  /** Why a search gave up. */
  enum Cause {
    OUT_OF_TIME,
    OUT_OF_TACTICS,
    OUT_OF_MEMORY
  }
}
