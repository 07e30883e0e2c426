package proxima.search.tidy.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.script.Script;
import proxima.script.Script.Admit;
import proxima.script.Script.Branches;
import proxima.script.Script.Step;
import proxima.script.Script.Then;
import proxima.search.prover.Goal;

/**
 * The steps of a proof, each with its goal and with a tree for each goal that it leaves.
 *
 * @param goal null if unification solved it
 * @param isAlone the goal shares no existential variable with a later one, so this tree can be
 *     replaced without running the others again
 * @param sharesEvars its subgoals may share existential variables
 */
public record ProofTree(
    Script tactic,
    @Nullable Goal goal,
    boolean isAlone,
    boolean sharesEvars,
    List<ProofTree> branches) {
  public static final ProofTree SOLVED = new ProofTree(Step.IDTAC, null, true, false, List.of());

  /** A tree for the first of some pending goals, and what it leaves of the others. */
  public record Built(ProofTree tree, PendingGoals rest) {}

  /** Takes the tactic for the proof of the first goal without running it. */
  public static Built leaf(Script tactic, PendingGoals goals) {
    return new Built(
        new ProofTree(tactic, goals.first(), goals.isAlone(), false, List.of()), goals.rest());
  }

  public boolean isAdmit() {
    return tactic instanceof Admit;
  }

  public ProofTree withBranches(List<ProofTree> others) {
    return new ProofTree(tactic, goal, isAlone, sharesEvars, others);
  }

  /** Returns the script that replays whenever the steps do: it has a case for every goal. */
  public Script script() {
    List<Script> cases = new ArrayList<>();
    for (ProofTree branch : branches) {
      cases.add(branch.script());
    }
    return cases.isEmpty() ? tactic : new Then(List.of(tactic, new Branches(cases, sharesEvars)));
  }

  /** Returns the tree at each step, in the order in which the steps run. */
  public List<ProofTree> subtrees() {
    List<ProofTree> subtrees = new ArrayList<>(List.of(this));
    for (ProofTree branch : branches) {
      subtrees.addAll(branch.subtrees());
    }
    return subtrees;
  }
}
