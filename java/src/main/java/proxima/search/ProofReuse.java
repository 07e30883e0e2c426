package proxima.search;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import proxima.coq.tactic.Tactic;
import proxima.search.agenda.PredictionCache;
import proxima.search.graph.AndNode;
import proxima.search.graph.OrNode;
import proxima.search.graph.ProofGraph;
import proxima.search.limits.Limits;
import proxima.search.prediction.Prediction;

/**
 * Offers steps that have already worked in this search. The cases of one proof are often alike, so
 * a case gets the steps that solved the case before it, and hands on those that it has not used.
 */
final class ProofReuse {
  private static final String SOURCE = "a solved goal";

  private static final String SAME_GOAL = "the same goal";

  private final PredictionCache predictions;
  private final Limits limits;
  private final Optional<SolvedGoals> earlierRounds;
  private final Map<OrNode, List<String>> offered = new HashMap<>();
  private final Long2ObjectOpenHashMap<OrNode> firstOfShape = new Long2ObjectOpenHashMap<>();
  private final Set<OrNode> followingTwins = new HashSet<>();

  ProofReuse(PredictionCache predictions, Limits limits, Optional<SolvedGoals> earlierRounds) {
    this.predictions = predictions;
    this.limits = limits;
    this.earlierRounds = earlierRounds;
  }

  /** Call this before each visit to an open child of a step. */
  void prepare(OrNode parent, AndNode step, int child) {
    OrNode node = step.children().get(child);
    if (earlierRounds.isEmpty() || offered.containsKey(node)) {
      return;
    }

    Set<String> tactics = new LinkedHashSet<>(earlierRounds.orElseThrow().tacticsFor(node));
    tactics.forEach(tactic -> offer(node, tactic, 0));
    for (int distance = 1; distance < step.children().size(); distance++) {
      OrNode sibling = step.children().get(Math.floorMod(child - distance, step.children().size()));
      if (sibling.isSolved()) {
        addProof(sibling, tactics);
        break;
      }
    }
    List<String> inherited = offered.getOrDefault(parent, List.of());
    if (inherited.contains(step.tactic()) || step.isSafe()) {
      inherited.stream().filter(tactic -> !tactic.equals(step.tactic())).forEach(tactics::add);
    }
    List<String> first = tactics.stream().limit(limits.reusedSteps()).toList();
    first.forEach(tactic -> offer(node, tactic, limits.reuseCost()));
    offered.put(node, first);
  }

  /**
   * Returns the node to search in this one's place. Goals that differ only in names are searched
   * once, as the first of them. When that is solved, the others start from its step.
   */
  OrNode representative(OrNode node) {
    if (earlierRounds.isEmpty() || node.goals().size() > 1) {
      return node;
    }
    OrNode first = Objects.requireNonNullElse(firstOfShape.putIfAbsent(node.shape(), node), node);
    if (first.isSolved() && first != node && followingTwins.add(node)) {
      offer(node, first.proof().tactic(), 0);
    }
    return first.isSolved() ? node : first;
  }

  private void addProof(OrNode solved, Set<String> tactics) {
    // A safe step is proposed anyway wherever it fits.
    if (!solved.proof().isSafe()) {
      tactics.add(solved.proof().tactic());
    }
    for (OrNode child : solved.proof().children()) {
      if (tactics.size() < limits.reusedSteps()) {
        addProof(child, tactics);
      }
    }
  }

  private void offer(OrNode node, String tactic, double cost) {
    predictions.offer(
        node.agenda(),
        Prediction.bySearch(Tactic.verbatim(tactic), cost, cost == 0 ? SAME_GOAL : SOURCE));
  }

  /** Keeps the graph's proofs for the next round. */
  void keep(ProofGraph graph) {
    earlierRounds.ifPresent(kept -> graph.solved().forEach(kept::remember));
  }
}
