package proxima.predict.terms;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Subgraph;
import proxima.search.prover.Goal;

/** Counts the distinct subterms in the conclusions of one search's goals, up to a limit. */
public final class GoalSizes {
  private static final int MOST_VERTICES = 400;

  private final Graph graph;
  private final Int2IntOpenHashMap byConclusion = new Int2IntOpenHashMap();

  public GoalSizes(Graph graph) {
    this.graph = graph;
  }

  public int of(Goal goal) {
    int conclusion = graph.child(goal.node(), 0);
    if (!byConclusion.containsKey(conclusion)) {
      byConclusion.put(conclusion, new Subgraph(graph, conclusion, MOST_VERTICES).size());
    }
    return byConclusion.get(conclusion);
  }
}
