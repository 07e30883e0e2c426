package proxima.search.walk;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import proxima.search.graph.OrNode;

/**
 * The first tactics of the proofs that a call has found, by their goals' shapes. It outlives a
 * restart, which the graph does not.
 */
public final class SolvedGoals {
  private final Long2ObjectOpenHashMap<String> tactics = new Long2ObjectOpenHashMap<>();

  public void remember(OrNode solved) {
    tactics.put(solved.shape(), solved.proof().tactic());
  }

  public @Nullable String tacticFor(OrNode node) {
    return tactics.get(node.shape());
  }
}
