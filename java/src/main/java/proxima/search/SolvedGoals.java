package proxima.search;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import proxima.search.graph.OrNode;

/**
 * The tactics that solved goals, by the goals' shapes. It outlives a restart, which the graph does
 * not.
 */
public final class SolvedGoals {
  private final Long2ObjectOpenHashMap<List<String>> tactics = new Long2ObjectOpenHashMap<>();

  void remember(OrNode solved) {
    tactics.put(solved.shape(), List.of(solved.proof().tactic()));
  }

  List<String> tacticsFor(OrNode node) {
    return tactics.getOrDefault(node.shape(), List.of());
  }
}
