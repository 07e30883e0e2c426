package proxima.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import proxima.script.Script;

/** Reads the script off a solved part of the graph. */
final class Extraction {
  private Extraction() {}

  /** The script of a solved cluster of one goal. */
  static Script script(Cluster cluster) {
    return scripts(cluster).get(0);
  }

  /**
   * A script for each goal of the cluster. The search puts a goal's subgoals before its siblings,
   * and Ltac finishes one branch before the next, so both run the steps in the same order.
   */
  private static List<Script> scripts(Cluster cluster) {
    Edge edge = requireNonNull(cluster.proof);
    List<Iterator<Script>> children = new ArrayList<>();
    for (Cluster child : edge.children) {
      children.add(scripts(child).iterator());
    }
    Script[] scripts = new Script[cluster.goals.size()];
    Arrays.fill(scripts, Script.IDTAC);
    List<Script> branches = new ArrayList<>();
    Step step = edge.step;
    List<Goal> left = step.progress.goals();
    for (int i = 0; i < left.size(); i++) {
      Script script = children.get(step.clusterOf(i)).next();
      if (left.get(i).isNew()) {
        branches.add(script);
      } else {
        scripts[left.get(i).continues()] = script;
      }
    }
    boolean entangled = edge.children.length < left.size();
    scripts[0] = new Script(step.tactic, step.progress.needsParentheses(), entangled, branches);
    return Arrays.asList(scripts);
  }
}
