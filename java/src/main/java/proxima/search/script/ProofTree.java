package proxima.search.script;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.search.prover.Goal;

/**
 * A script that knows the goal of each of its steps.
 *
 * @param goal null if unification solved it
 * @param isAlone the goal shares no existential variable with a later one, so this tree can be
 *     replaced without running the others again
 */
record ProofTree(
    String tactic,
    @Nullable Goal goal,
    boolean isAlone,
    boolean needsParentheses,
    boolean sharesEvars,
    List<ProofTree> branches) {

  /** A tree for the first of some pending goals, and what it leaves of the others. */
  record Built(ProofTree tree, PendingGoals rest) {}

  /** Takes the tactic for the proof of the first goal without running it. */
  static Built leaf(String tactic, PendingGoals goals) {
    ProofTree leaf = new ProofTree(tactic, goals.first(), goals.isAlone(), false, false, List.of());
    return new Built(leaf, goals.rest());
  }

  static Built solved(PendingGoals goals) {
    return leaf(Script.IDTAC.tactic(), goals);
  }

  boolean isAdmit() {
    return tactic.equals(Script.ADMIT.tactic());
  }

  ProofTree withBranches(List<ProofTree> others) {
    return new ProofTree(tactic, goal, isAlone, needsParentheses, sharesEvars, others);
  }

  /** Returns the tree at each step, in the order in which the steps run. */
  List<ProofTree> subtrees() {
    List<ProofTree> subtrees = new ArrayList<>(List.of(this));
    for (ProofTree branch : branches) {
      subtrees.addAll(branch.subtrees());
    }
    return subtrees;
  }
}
