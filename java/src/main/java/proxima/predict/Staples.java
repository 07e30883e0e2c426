package proxima.predict;

import java.util.ArrayList;
import java.util.List;
import proxima.graph.GlobalName;
import proxima.graph.Graph;
import proxima.graph.Sequent;
import proxima.graph.Subgraph;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;
import proxima.wire.Wire.Label;

/**
 * The tactics that every Coq user tries, chosen by the form of the goal. They need no knowledge, so
 * that {@code synth} has somewhere to start in a library that was never learnt.
 */
public final class Staples implements Predictor {
  private static final int NEWEST_HYPOTHESES = 12;
  private static final int GOAL_VERTICES = 128;
  private static final int MOST_UNFOLDED = 4;

  /** What each older hypothesis, or each deeper constant, costs more than the one before. */
  private static final double DISTANCE_COST = 0.15;

  private final Graph graph;
  private final Scope scope;
  private List<Prediction> predictions = new ArrayList<>();

  public Staples(Graph graph, Scope scope) {
    this.graph = graph;
    this.scope = scope;
  }

  @Override
  public List<Prediction> predict(Goal node) {
    predictions = new ArrayList<>();
    Sequent goal = new Sequent(graph, node.node());
    Subgraph conclusion = new Subgraph(graph, goal.conclusion(), GOAL_VERTICES);
    forConclusion(goal.conclusion());
    forConstants(conclusion);
    for (int age = 0; age < Math.min(NEWEST_HYPOTHESES, goal.size()); age++) {
      forHypothesis(goal, goal.size() - 1 - age, conclusion, age * DISTANCE_COST);
    }
    predictions.sort(Prediction.CHEAPEST_FIRST);
    return predictions;
  }

  private void forConclusion(int conclusion) {
    offer("easy", "", 2.5);
    offer("auto", "", 2.5);
    offer("simpl", "", 3);
    Label head = graph.label(graph.head(conclusion));
    if (head == Label.PRODUCT || head == Label.LET_IN) {
      offer("intros", "", 1.5);
      offer("intro", "", 3);
      return;
    }
    offer("constructor", "", 3);
    offer("congruence", "", 3.5);
    offer("eauto", "", 3.5);
    offer("tauto", "", 4);
    offer("subst", "", 4);
    offer("simpl in *", "", 4);
    offer("f_equal", "", 4);
    offer("right", "", 4);
    offer("econstructor", "", 4);
    offer("intro", "", 4);
  }

  private void forConstants(Subgraph conclusion) {
    int count = 0;
    for (int vertex = 0; vertex < conclusion.size() && count < MOST_UNFOLDED; vertex++) {
      int node = conclusion.node(vertex);
      if (graph.label(node) == Label.CONSTANT) {
        for (Scope.Meaning meaning : scope.meanings(GlobalName.label(graph.text(node)))) {
          if (meaning.name().equals(graph.text(node))) {
            offer("unfold ", meaning.spelling(), 4 + DISTANCE_COST * count++);
            break;
          }
        }
      }
    }
  }

  private void forHypothesis(Sequent goal, int hypothesis, Subgraph conclusion, double distance) {
    String name = goal.name(hypothesis);
    int type = goal.type(hypothesis);
    if (occurs(name, conclusion)) {
      if (graph.label(graph.head(type)) == Label.INDUCTIVE) {
        offer("induction ", name, 3.5 + distance);
        offer("destruct ", name, 3.8 + distance);
      }
      return;
    }
    if (graph.label(graph.head(type)) == Label.CONSTANT) {
      offer("apply ", name, 4 + distance);
    }
    if (graph.label(type) == Label.APPLICATION) {
      offer("destruct ", name, 4 + distance);
      offer("inversion ", name, 4.8 + distance);
    }
  }

  private boolean occurs(String name, Subgraph term) {
    for (int vertex = 0; vertex < term.size(); vertex++) {
      int node = term.node(vertex);
      if (graph.label(node) == Label.VARIABLE && graph.text(node).equals(name)) {
        return true;
      }
    }
    return false;
  }

  private void offer(String tactic, String argument, double cost) {
    predictions.add(new Prediction(tactic + argument, tactic, cost, "staples"));
  }
}
