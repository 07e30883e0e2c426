package proxima.search.ending;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.script.GoalReader;
import proxima.search.script.Script;
import proxima.search.script.ScriptChecker;
import proxima.search.script.Tidier;

/**
 * Improves the scripts of one goal.
 *
 * @param reader without one, a script stays as it was found
 * @param bullets those that a script may use
 */
public record ScriptEditor(
    Prover prover, @Nullable GoalReader reader, List<String> bullets, Goal root) {
  /** The checker sees each edit, and the last that it accepts is the result. */
  void tidy(Script script, ScriptChecker checker, Deadline deadline, long searchMillis) {
    if (reader != null) {
      new Tidier(prover, reader, root, checker, deadline, searchMillis).tidy(script);
    }
  }

  Tidier.Partial tidyPartial(
      Script script, ScriptChecker checker, Deadline deadline, long searchMillis) {
    return reader == null
        ? new Tidier.Partial(script, List.of())
        : new Tidier(prover, reader, root, checker, deadline, searchMillis).tidyPartial(script);
  }
}
