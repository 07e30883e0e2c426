package proxima.predict.rules;

import proxima.search.prover.Goal;
import proxima.coq.graph.Graph;
import java.util.List;
import java.util.regex.Pattern;
import proxima.coq.graph.Sequent;
import proxima.search.prediction.StepObserver;
import proxima.coq.graph.Subgraph;
import proxima.coq.tactic.Tactic;
/**
 * Takes the goals that share an unknown in a better order. After {@code eapply l} the first goal may
 * be as loose as {@code 0 < ?e}, while a later one determines the unknown.
 */
public record GoalOrder(Graph graph) implements StepObserver {
  private static final Pattern LEAVES_UNKNOWNS = Pattern.compile("(eapply|econstructor|etransitivity)\\b[^;]*");
  private static final int MOST_VERTICES = 64;

  @Override
  public List<Tactic> observe(Goal goal, String tactic, List<Goal> left) {
    if (left.size() < 2 || left.get(0).mentions().length == 0 || !left.stream().allMatch(Goal::isNew) || !LEAVES_UNKNOWNS.matcher(tactic).matches()) {
      return List.of();
    }
    int best = 0;
    for (int i = 1; i < left.size(); i++) {
      if (left.get(i).sharesEvarWith(left.get(0)) && size(left.get(i)) > size(left.get(best))) { best = i; }
    }
    return best == 0 ? List.of() : List.of(Tactic.verbatim(tactic + "; cycle " + best));
  }

  /** A larger conclusion leaves fewer ways to choose the unknown. */
  private int size(Goal goal) { return new Subgraph(graph, new Sequent(graph, goal.node()).conclusion(), MOST_VERTICES).size(); }
}
