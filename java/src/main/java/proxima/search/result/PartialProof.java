package proxima.search.result;

import java.util.List;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;

/**
 * A script that closes some cases of a goal and admits the others.
 *
 * @param script exactly a text that {@link Prover#checkPartial} accepted, without a final period
 * @param outline the same as sentences under bullets, or empty
 * @param open the goal at each {@code admit}
 */
public record PartialProof(String script, String outline, List<String> axioms, List<Goal> open) {}
