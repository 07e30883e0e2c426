package proxima.search.graph;

import java.util.List;
import proxima.search.agenda.Agenda;
import proxima.search.limits.Limits;
import proxima.search.prediction.SplitJudge;
import proxima.search.prover.Goal;

/** A step, and the independent nodes that it leaves. All of them must be solved. */
public final class AndNode {
  final Transition transition;
  private final List<OrNode> children;
  private final Agenda agenda;
  private final double branchingCost;

  AndNode(Transition transition, List<OrNode> children, Agenda agenda, Limits limits) {
    this.transition = transition;
    this.children = children;
    this.agenda = agenda;
    int extra = transition.extraSubgoals();
    branchingCost =
        limits.subgoalCost() * extra + (sharesEvars() && extra > 0 ? limits.evarCost() : 0);
  }

  public String tactic() {
    return transition.tactic;
  }

  public List<OrNode> children() {
    return children;
  }

  /** Returns whether some of the goals that the step leaves share an existential variable. */
  boolean sharesEvars() {
    return children.size() < transition.success.goals().size();
  }

  public double cost() {
    return agenda.cost(transition.index, branchingCost);
  }

  public int solvedChildren() {
    int solved = 0;
    for (int i = 0; i < children.size(); i++) {
      solved += children.get(i).isSolved() ? 1 : 0;
    }
    return solved;
  }

  public boolean isComplete() {
    return solvedChildren() == children.size();
  }

  public boolean isHopeless() {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).isHopeless()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the index of its tactic in the agenda of its goal. */
  public int index() {
    return transition.index;
  }

  boolean helps(Goal goal, SplitJudge judge) {
    return StepKind.helps(
        judge, goal, agenda.tactic(transition.index).tactic(), transition.success.goals());
  }

  /** Returns whether the step was predicted to lose nothing. */
  public boolean isSafe() {
    return agenda.isSafe(transition.index);
  }

  /** Tells a child's agenda that this step leads to it. */
  public void leadTo(OrNode child) {
    child.agenda().follow(agenda, transition.index);
  }
}
