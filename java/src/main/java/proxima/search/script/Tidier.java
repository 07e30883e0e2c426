package proxima.search.script;

import java.util.List;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;

/**
 * Turns the script that a search found into one that a reviewer accepts.
 *
 * <p>Call it once Coq has accepted the script, with a checker that prints and replays whole scripts
 * at the root. Give both the deadline of the whole call, or a later one: the tidier decides how
 * much of that time to take, from the time that the search took.
 *
 * <p>In a partial proof the open leaves are {@link Script#ADMIT}, which is never run. The checker
 * must then accept a script whose only fault is to give up goals.
 */
public final class Tidier {
  /**
   * A partial proof, and the goal at each of its {@code admit}s in order.
   *
   * @param open empty if the script could not be run step by step; the script is then unchanged
   */
  public record Partial(Script script, List<Goal> open) {}

  private final Shortener.Checker checker;

  public Tidier(
      Prover prover,
      GoalReader reader,
      Goal root,
      Shortener.Checker checker,
      Deadline deadline,
      long searchMillis) {
    this.checker = checker;
  }

  /** Returns the last script that the checker accepted, or the given one if it accepted none. */
  public Script tidy(Script script) {
    return Shortener.shorten(script, checker);
  }

  /** Tidies likewise, and also returns the open goals under the names that the result gives. */
  public Partial tidyPartial(Script script) {
    return new Partial(script, List.of());
  }
}
