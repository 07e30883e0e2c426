package proxima.search.sharing;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import proxima.search.graph.OrNode;

/**
 * The first tactics of the proofs that a call has found, by their goals' shapes. It outlives a
 * restart, which the graph does not, and the call's workers share it.
 */
public final class SolvedGoals {
  private final Long2ObjectOpenHashMap<String> tactics = new Long2ObjectOpenHashMap<>();

  public synchronized void remember(OrNode solved) {
    tactics.put(solved.shape(), solved.proof().tactic());
  }

  public synchronized @Nullable String tacticFor(OrNode node) {
    return tactics.get(node.shape());
  }
}
