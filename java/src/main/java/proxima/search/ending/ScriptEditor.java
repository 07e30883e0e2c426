package proxima.search.ending;

import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.script.Place;
import proxima.search.limits.Deadline;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;
import proxima.search.tidy.ScriptChecker;
import proxima.search.tidy.Tidier;
import proxima.search.tidy.run.GoalReader;
import proxima.search.tidy.run.ProofTree;

/**
 * Improves the scripts of one goal.
 *
 * @param reader without one, a script stays as it was found
 */
public record ScriptEditor(Prover prover, @Nullable GoalReader reader, Place place, Goal root) {
  /** See {@link Tidier#tidy}. The last script that the checker accepts is the result. */
  List<Goal> tidy(ProofTree proof, ScriptChecker checker, Deadline deadline, long searchMillis) {
    return reader == null
        ? List.of()
        : new Tidier(prover, reader, deadline, searchMillis).tidy(proof, root, checker);
  }
}
