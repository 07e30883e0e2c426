package proxima.search.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import proxima.search.agenda.Agenda;
import proxima.search.limits.Limits;
import proxima.search.prediction.Guide;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;

/**
 * The AND-OR graph of one search. Its invariants are:
 *
 * <ol>
 *   <li>One list of goals is one {@link OrNode}, however many paths reach it. So the graph may have
 *       cycles.
 *   <li>The children of an {@link AndNode} share no existential variable, so solving one cannot
 *       change another.
 *   <li>No two alternatives of a node lead to goals of the same shapes.
 *   <li>A node is solved only after all children of its proof are. So proofs have no cycles, and a
 *       proof has at most {@link Limits#maxSteps} steps.
 *   <li>A solved node stays solved unless {@link #ban} removes a step of its proof.
 *   <li>A node is hopeless if it is refuted, or if it has no tactic left and each alternative has a
 *       hopeless child. That does not depend on the path to it, and never changes.
 * </ol>
 */
public final class ProofGraph {
  private final OrNode root;
  private final Limits limits;
  private final Optional<Guide> guide;
  private final Map<List<Integer>, OrNode> nodes = new HashMap<>();

  /** Each node here comes after those that its proof uses. */
  private List<OrNode> solved = new ArrayList<>();

  private int goals;

  public ProofGraph(Goal goal, Limits limits, Optional<Guide> guide) {
    this.limits = limits;
    this.guide = guide;
    this.root = node(List.of(goal));
  }

  public OrNode root() {
    return root;
  }

  public int goals() {
    return goals;
  }

  public int solvedNodes() {
    return solved.size();
  }

  /**
   * Adds what the tactic with this index in the node's agenda has led to. Returns false if another
   * alternative already leads there.
   */
  public boolean add(OrNode parent, int index, Outcome.Success success) {
    return add(parent, new Transition(parent.agenda().tactic(index).text(), index, success));
  }

  private boolean add(OrNode parent, Transition transition) {
    int place = 0;
    for (AndNode other : parent.alternatives) {
      if (other.transition.leadsWhere(transition)) {
        parent.duplicates.add(transition);
        return false;
      }
      if (other.transition.index < transition.index) {
        place++;
      }
    }
    List<OrNode> children = new ArrayList<>(1);
    for (List<Goal> group : transition.groups()) {
      children.add(node(group));
    }
    parent.alternatives.add(place, new AndNode(transition, children, parent.agenda(), limits));
    return true;
  }

  private OrNode node(List<Goal> group) {
    List<Integer> key = new ArrayList<>(group.size());
    for (Goal goal : group) {
      key.add(goal.node());
      // Which variable a goal is matters only if a sibling can mention it.
      if (group.size() > 1) {
        key.add(goal.evar());
      }
    }
    OrNode node = nodes.get(key);
    if (node == null) {
      node = new OrNode(group, new Agenda(limits, group, guide));
      nodes.put(key, node);
      goals += group.size();
    }
    return node;
  }

  /** Solves the node if one of its alternatives has no open child. Returns whether it is solved. */
  public boolean trySolve(OrNode node) {
    for (int i = 0; i < node.alternatives.size() && !node.isSolved(); i++) {
      AndNode alternative = node.alternatives.get(i);
      if (alternative.isComplete()) {
        solve(node, alternative);
      }
    }
    return node.isSolved();
  }

  private void solve(OrNode node, AndNode proof) {
    int steps = 1;
    for (OrNode child : proof.children()) {
      steps += child.proofSteps;
    }
    if (steps <= limits.maxSteps()) {
      node.proof = proof;
      node.proofSteps = steps;
      solved.add(node);
      node.agenda().tactic(proof.index()).ledToProof();
    }
  }

  /** Removes the alternative that solves the node, and reopens every proof that used it. */
  public void ban(OrNode culprit) {
    culprit.alternatives.remove(culprit.proof);
    culprit.proof = null;
    List<Transition> duplicates = List.copyOf(culprit.duplicates);
    culprit.duplicates.clear();
    for (Transition duplicate : duplicates) {
      add(culprit, duplicate);
    }
    List<OrNode> stillSolved = new ArrayList<>();
    for (OrNode node : solved) {
      if (node.proof != null && node.proof.isComplete()) {
        stillSolved.add(node);
      } else {
        node.proof = null;
      }
    }
    solved = stillSolved;
  }

  public List<OrNode> solved() {
    return Collections.unmodifiableList(solved);
  }
}
