package proxima.search;

import java.util.List;
import proxima.search.prover.Goal;

/**
 * A tactic that has been run on a goal and made progress.
 *
 * @param left if there is none, the kernel has accepted the tactic as a proof
 */
public record Suggestion(String tactic, List<Goal> left) {}
