package proxima.search.result;

import java.util.List;
import proxima.script.Place;
import proxima.search.prover.Goal;
import proxima.search.prover.Prover;

/**
 * A script that closes some cases of a goal and admits the others.
 *
 * @param script {@link Prover#checkPartial} has accepted its tactic
 * @param open the goal at each {@code admit}
 */
public record PartialProof(Place.Printed script, List<String> axioms, List<Goal> open) {}
