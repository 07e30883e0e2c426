package proxima.knowledge.index;

import java.util.List;

/**
 * All that a search may learn from.
 *
 * @param library the name of the library that the goal stands in
 * @param loaded the loaded libraries, in the order of loading
 * @param above the proofs above the goal, from the oldest
 */
public record Knowledge(String library, List<StepIndex> loaded, List<StepIndex> above) {}
