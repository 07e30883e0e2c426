package proxima.search.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import proxima.search.prover.Goal;
import proxima.search.prover.Outcome;
import proxima.search.script.Script;

/** Reads the script off a solved part of the graph. */
public final class ScriptExtractor {
  private ScriptExtractor() {}

  /** Returns the script of a solved node that holds one goal. */
  public static Script script(OrNode node) {
    return scripts(node).get(0);
  }

  /**
   * Returns a script for each goal of the node. The search puts a goal's subgoals before its
   * siblings, and Ltac finishes one branch before the next, so both run the steps in the same
   * order.
   */
  private static List<Script> scripts(OrNode node) {
    AndNode proof = node.proof();
    List<Iterator<Script>> children = new ArrayList<>();
    for (OrNode child : proof.children()) {
      children.add(scripts(child).iterator());
    }
    Script[] scripts = new Script[node.goals().size()];
    Arrays.fill(scripts, Script.IDTAC);
    List<Script> branches = new ArrayList<>();
    Outcome.Success success = proof.transition.success;
    List<Goal> left = success.goals();
    for (int i = 0; i < left.size(); i++) {
      Script script = children.get(proof.transition.groupOf(i)).next();
      if (left.get(i).isNew()) {
        branches.add(script);
      } else {
        scripts[left.get(i).continues()] = script;
      }
    }
    scripts[0] =
        new Script(proof.tactic(), success.needsParentheses(), proof.sharesEvars(), branches);
    return Arrays.asList(scripts);
  }
}
