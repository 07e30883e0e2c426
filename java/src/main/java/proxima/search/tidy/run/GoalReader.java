package proxima.search.tidy.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.Sequent;
import proxima.search.prover.Goal;

/** What tidying a script needs to know about the goals that it meets. */
public interface GoalReader {
  Sequent sequent(Goal goal);

  /** Returns each term as Coq itself would write it at the goal, or empty where it cannot. */
  List<String> reprint(Goal goal, List<String> terms);

  /**
   * Returns the names that a script must not introduce, as they mean something else in its place.
   */
  default Set<String> reservedNames() {
    return Set.of();
  }

  /** Returns the names in the first goal that Coq has made up, and that a script must not cite. */
  default Set<String> generatedNames() {
    return Set.of();
  }

  /** Returns what the user's proofs mostly call a hypothesis or a variable like this one. */
  default Optional<String> usualName(Sequent goal, int hypothesis) {
    return Optional.empty();
  }
}
