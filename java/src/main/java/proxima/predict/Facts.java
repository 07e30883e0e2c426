package proxima.predict;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import proxima.graph.Graph;
import proxima.graph.Sequent;
import proxima.graph.Subgraph;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;
import proxima.wire.Wire.Label;

/**
 * Applies or rewrites with the theorems above the goal, and with its hypotheses, where their
 * statements fit. The k-NN knows a theorem only once some proof has used it.
 */
public final class Facts implements Predictor {
  private static final int NEWEST_THEOREMS = 200;
  private static final int GOAL_VERTICES = 256;
  private static final int MOST_PREDICTIONS = 16;

  private static final double APPLY_COST = 2.8;
  private static final double EAPPLY_COST = 4.5;
  private static final double REWRITE_COST = 3.2;
  private static final double REVERSE_COST = 4.2;

  /** A theorem costs this much more each time that it is about three times as far up. */
  private static final double DISTANCE_COST = 0.4;

  private record Fact(String spelling, int statement, double cost, String source) {}

  private final Graph graph;
  private final List<Fact> theorems = new ArrayList<>();

  /** {@code above} names the file's theorems, from the oldest. */
  public Facts(Graph graph, Scope scope, List<String> above) {
    this.graph = graph;
    List<String> newest = above.subList(Math.max(0, above.size() - NEWEST_THEOREMS), above.size());
    scope.prepare(newest);
    for (int i = 0; i < newest.size(); i++) {
      double cost = DISTANCE_COST * Math.log(newest.size() - i);
      for (Scope.Meaning meaning : scope.meanings(newest.get(i))) {
        if (meaning.statement() >= 0) {
          theorems.add(new Fact(meaning.spelling(), meaning.statement(), cost, "a theorem above"));
        }
      }
    }
  }

  @Override
  public List<Prediction> predict(Goal node) {
    Sequent goal = new Sequent(graph, node.node());
    Int2ObjectOpenHashMap<IntArrayList> subterms = subtermsByHead(goal.conclusion());
    List<Prediction> predictions = new ArrayList<>();
    for (int i = goal.size() - 1; i >= 0; i--) {
      Fact hypothesis = new Fact(goal.name(i), goal.type(i), 0, "a hypothesis");
      offer(hypothesis, goal.conclusion(), subterms, predictions);
    }
    for (Fact theorem : theorems) {
      offer(theorem, goal.conclusion(), subterms, predictions);
    }
    predictions.sort(Prediction.CHEAPEST_FIRST);
    return predictions.subList(0, Math.min(predictions.size(), MOST_PREDICTIONS));
  }

  private Int2ObjectOpenHashMap<IntArrayList> subtermsByHead(int term) {
    Subgraph whole = new Subgraph(graph, term, GOAL_VERTICES);
    Int2ObjectOpenHashMap<IntArrayList> subterms = new Int2ObjectOpenHashMap<>();
    for (int vertex = 0; vertex < whole.size(); vertex++) {
      int node = whole.node(vertex);
      if (graph.isClosed(node)) {
        subterms.computeIfAbsent(graph.head(node), head -> new IntArrayList()).add(node);
      }
    }
    return subterms;
  }

  private void offer(
      Fact fact, int goal, Int2ObjectOpenHashMap<IntArrayList> subterms, List<Prediction> into) {
    int says = graph.conclusion(fact.statement());
    double misfit = Misfit.of(graph, says, goal);
    int arity = graph.arity(says);
    if (isEquation(says)) {
      int left = graph.child(says, arity - 2);
      int right = graph.child(says, arity - 1);
      add("rewrite ", fact, REWRITE_COST + leastMisfit(left, subterms), into);
      add("rewrite <- ", fact, REVERSE_COST + leastMisfit(right, subterms), into);
      misfit =
          Math.min(misfit, Math.min(Misfit.of(graph, left, goal), Misfit.of(graph, right, goal)));
    }
    add("apply ", fact, APPLY_COST + misfit, into);
    if (says != fact.statement()) {
      add("eapply ", fact, EAPPLY_COST + misfit, into);
    }
  }

  private boolean isEquation(int term) {
    int head = graph.head(term);
    return graph.arity(term) > 2
        && graph.label(term) == Label.APPLICATION
        && Graph.isGlobal(graph.label(head))
        && (graph.text(head).equals("Coq.Init.Logic:eq")
            || graph.text(head).equals("Coq.Init.Logic:iff"));
  }

  private double leastMisfit(int side, Int2ObjectOpenHashMap<IntArrayList> subterms) {
    double least = Misfit.NONE;
    IntArrayList alike = subterms.get(graph.head(side));
    for (int i = 0; alike != null && i < alike.size(); i++) {
      least = Math.min(least, Misfit.of(graph, side, alike.getInt(i)));
    }
    return least;
  }

  private static void add(String tactic, Fact fact, double cost, List<Prediction> into) {
    if (cost < Misfit.NONE) {
      into.add(new Prediction(tactic + fact.spelling(), tactic, cost + fact.cost(), fact.source()));
    }
  }
}
