package proxima.search.walk;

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
import proxima.search.limits.Limits;
import proxima.search.prediction.Prediction;

/**
 * Offers steps that have already worked in this search. The cases of one proof are often alike, so
 * a case gets the steps that solved the case before it, and hands on those that it has not used.
 */
public final class ProofReuse {
  private static final String SOURCE = "a solved goal";

  private static final String SAME_GOAL = "the same goal";

  /** A known proof is followed for free, but it may fail here, as its goal had other names. */
  private static final double COMMITMENT_TO_KNOWN_PROOF = 0.3;

  private final PredictionCache predictions;
  private final Limits limits;
  private final Optional<SolvedGoals> solvedGoals;
  private final Map<OrNode, List<String>> offered = new HashMap<>();
  private final Long2ObjectOpenHashMap<OrNode> firstOfShape = new Long2ObjectOpenHashMap<>();
  private final Set<OrNode> followingKnownProofs = new HashSet<>();

  public ProofReuse(PredictionCache predictions, Limits limits, Optional<SolvedGoals> solvedGoals) {
    this.predictions = predictions;
    this.limits = limits;
    this.solvedGoals = solvedGoals;
  }

  /** Call this before each visit to an open child of a step. */
  void prepare(OrNode parent, AndNode step, int child) {
    OrNode node = step.children().get(child);
    if (solvedGoals.isEmpty() || offered.containsKey(node)) {
      return;
    }

    Set<String> tactics = new LinkedHashSet<>();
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
    for (String tactic : first) {
      predictions.offer(
          node.agenda(), Prediction.bySearch(Tactic.verbatim(tactic), limits.reuseCost(), SOURCE));
    }
    offered.put(node, first);
  }

  /**
   * Returns the node to search in this one's place. Goals that differ only in names are searched
   * once, as the first of them, until that is solved.
   */
  OrNode representative(OrNode node) {
    if (solvedGoals.isEmpty() || node.goals().size() > 1) {
      return node;
    }
    OrNode first = Objects.requireNonNullElse(firstOfShape.putIfAbsent(node.shape(), node), node);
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

  /** Offers the step that has solved a goal of this shape: here or before a restart. */
  void offerKnownProof(OrNode node) {
    String tactic = solvedGoals.map(it -> it.tacticFor(node)).orElse(null);
    if (tactic != null && !node.isSolved() && followingKnownProofs.add(node)) {
      predictions.offer(
          node.agenda(),
          new Prediction(Tactic.verbatim(tactic), 0, SAME_GOAL, COMMITMENT_TO_KNOWN_PROOF));
    }
  }

  void remember(OrNode solved) {
    solvedGoals.ifPresent(it -> it.remember(solved));
  }
}
