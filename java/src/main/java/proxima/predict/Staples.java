package proxima.predict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import proxima.graph.GlobalName;
import proxima.graph.Graph;
import proxima.graph.Sequent;
import proxima.graph.Subgraph;
import proxima.release.Release;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.search.Predictor;
import proxima.wire.Wire.Label;

/**
 * The tactics that every Coq user tries, chosen by the form of the goal. They need no knowledge, so
 * that {@code synth} has somewhere to start in a library that was never learnt.
 */
public record Staples(Graph graph) implements Predictor {
  private static final int NEWEST_HYPOTHESES = 12;
  private static final int GOAL_VERTICES = 128;
  private static final int MOST_WITNESSES = 4;

  /** What each older hypothesis costs more than the one before. */
  private static final double DISTANCE_COST = 0.15;

  /** Few proofs take a section's variable apart. */
  private static final double FIXED_COST = 1.5;

  @Override
  public List<Prediction> predict(Goal goal) {
    return new Offers(graph, goal).all();
  }

  private static final class Offers {
    private final Graph graph;
    private final Sequent goal;
    private final boolean hasEvars;
    private final Set<String> mentioned = new HashSet<>();
    private final List<Prediction> predictions = new ArrayList<>();

    Offers(Graph graph, Goal node) {
      this.graph = graph;
      goal = new Sequent(graph, node.node());
      hasEvars = node.mentions().length > 0;
      Subgraph conclusion = new Subgraph(graph, goal.conclusion(), GOAL_VERTICES);
      for (int vertex = 0; vertex < conclusion.size(); vertex++) {
        if (graph.label(conclusion.node(vertex)) == Label.VARIABLE) {
          mentioned.add(graph.text(conclusion.node(vertex)));
        }
      }
    }

    List<Prediction> all() {
      forConclusion(goal.conclusion());
      for (int age = 0; age < goal.size(); age++) {
        int hypothesis = goal.size() - 1 - age;
        if (goal.type(hypothesis) == goal.conclusion()) {
          offer("exact ", goal.name(hypothesis), 0);
        } else if (age < NEWEST_HYPOTHESES) {
          String name = goal.name(hypothesis);
          boolean isFixed = goal.isSectionVariable(hypothesis) && mentioned.contains(name);
          forHypothesis(
              name, goal.type(hypothesis), age * DISTANCE_COST + (isFixed ? FIXED_COST : 0));
        }
      }
      predictions.sort(Prediction.CHEAPEST_FIRST);
      return predictions;
    }

    private void forConclusion(int conclusion) {
      offer("simpl", "", 3);
      Label head = graph.label(graph.head(conclusion));
      if (head == Label.PRODUCT || head == Label.LET_IN) {
        offer("intros", "", 0.7);
        offer("intro", "", 2.5);
        offer("induction 1", "", 4);
        return;
      }
      if (hasEvars) {
        offer("eassumption", "", 0.7);
      }
      offer("simpl in *", "", 3.5);
      switch (connective(conclusion)) {
        case "and", "iff", "prod" -> offer("split", "", 0.7);
        case "or", "sumbool", "sum" -> {
          offer("left", "", 1.5);
          offer("right", "", 1.5);
        }
        case "not" -> offer("intro", "", 1.2);
        case "ex", "ex2", "sig" -> forWitness(graph.child(conclusion, 1));
        case "eq" -> forEquation(conclusion);
        default -> {
          int arity = graph.arity(conclusion);
          if (arity > 2
              && graph.child(conclusion, arity - 1) == graph.child(conclusion, arity - 2)) {
            offer("reflexivity", "", 0.7);
          }
          offer("constructor", "", head == Label.INDUCTIVE ? 2 : 3.5);
          offer("econstructor", "", head == Label.INDUCTIVE ? 3 : 4);
          offer("intro", "", 3.5);
        }
      }
    }

    private void forEquation(int equation) {
      int left = graph.child(equation, graph.arity(equation) - 2);
      int right = graph.child(equation, graph.arity(equation) - 1);
      offer("reflexivity", "", left == right ? 0 : 0.7);
      if (graph.head(left) == graph.head(right)) {
        offer("f_equal", "", 2);
      }
    }

    private void forWitness(int type) {
      offer("eexists", "", 1.5);
      for (int i = goal.size() - 1, count = 0; i >= 0 && count < MOST_WITNESSES; i--) {
        if (goal.type(i) == type) {
          offer("exists ", goal.name(i), 2 + DISTANCE_COST * count++);
        }
      }
    }

    private void forHypothesis(String name, int type, double distance) {
      Label head = graph.label(graph.head(type));
      if (mentioned.contains(name)) {
        if (head == Label.INDUCTIVE || head == Label.CONSTANT) {
          double doubt = distance + (head == Label.CONSTANT ? 1 : 0);
          offer("induction ", name, 3.5 + doubt);
          offer("destruct ", name, 3.5 + doubt);
        }
        return;
      }
      switch (connective(type)) {
        case "and", "ex", "ex2", "sig" -> offer("destruct ", name, 0.9 + distance);
        case "or", "sumbool" -> offer("destruct ", name, 1.6 + distance);
        case "eq" -> forKnownEquation(name, type, distance);
        default -> forFact(name, type, distance);
      }
    }

    private void forKnownEquation(String name, int equation, double distance) {
      Label left = graph.label(graph.head(graph.child(equation, graph.arity(equation) - 2)));
      Label right = graph.label(graph.head(graph.child(equation, graph.arity(equation) - 1)));
      if (left == Label.CONSTRUCTOR && right == Label.CONSTRUCTOR) {
        offer("inversion ", name + "; subst", 1.5 + distance);
      } else if (left == Label.VARIABLE || right == Label.VARIABLE) {
        offer("subst", "", 1.8 + distance);
      }
    }

    private void forFact(String name, int type, double distance) {
      int says = graph.conclusion(type);
      Label head = graph.label(graph.head(says));
      if (head == Label.CONSTANT) {
        offer("apply ", name, 3.5 + distance);
      }
      if (says != type) {
        if (List.of("and", "or", "ex", "sumbool").contains(connective(says))) {
          offer("edestruct ", name, 3.5 + distance);
        }
      } else if (graph.label(type) == Label.APPLICATION) {
        offer("destruct ", name, 3.8 + distance);
        if (head == Label.INDUCTIVE) {
          offer("inversion ", name + "; subst", (hasConstructor(type) ? 2.5 : 4.5) + distance);
          offer("induction ", name, 4 + distance);
        }
      }
    }

    private boolean hasConstructor(int application) {
      for (int i = 1; i < graph.arity(application); i++) {
        if (graph.label(graph.head(graph.child(application, i))) == Label.CONSTRUCTOR) {
          return true;
        }
      }
      return false;
    }

    /** The label of an applied name of the prelude, or empty. */
    private String connective(int term) {
      int head = graph.head(term);
      boolean isNamed = head != term && Graph.isGlobal(graph.label(head));
      return isNamed && Release.isInPrelude(graph.text(head))
          ? GlobalName.label(graph.text(head))
          : "";
    }

    private void offer(String tactic, String argument, double cost) {
      predictions.add(new Prediction(tactic + argument, tactic, cost, "staples"));
    }
  }
}
