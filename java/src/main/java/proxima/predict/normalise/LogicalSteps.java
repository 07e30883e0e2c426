package proxima.predict.normalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.search.prover.Goal;

/**
 * Introduces, takes conjunctions and existentials apart, injects and substitutes. It reads no
 * definition.
 */
public record LogicalSteps(Graph graph) implements Generator {
  private static final String SOURCE = "normalising";
  private static final int DEEPEST_PATTERN = 8;

  @Override
  public List<Candidate> propose(Goal goal) {
    Sequent sequent = new Sequent(graph, goal.node());
    Connective connective = Connective.of(graph, sequent.conclusion());
    if (connective == Connective.FORALL) {
      return List.of(Candidate.byRule(Tactic.of("intros"), SOURCE, Signal.INTRODUCE_ALL));
    }
    List<Candidate> candidates = new ArrayList<>();
    takeApart(sequent)
        .ifPresent(it -> candidates.add(Candidate.byRule(it, SOURCE, Signal.TAKE_APART)));
    if (connective == Connective.AND && goal.mentions().length == 0) {
      candidates.add(Candidate.byRule(Tactic.of("split"), SOURCE, Signal.SPLIT_CONJUNCTION));
    }
    return candidates;
  }

  private Optional<Tactic> takeApart(Sequent goal) {
    List<String> steps = new ArrayList<>();
    List<Argument> names = new ArrayList<>();
    boolean substitutes = false;
    for (int place = 0; place < goal.size(); place++) {
      int statement = goal.type(place);
      Connective connective =
          goal.isSectionVariable(place) ? Connective.OTHER : Connective.of(graph, statement);
      Argument name = new Argument.Hypothesis(goal.name(place));
      if (connective == Connective.FALSE) {
        return Optional.of(Tactic.of("contradiction"));
      } else if (connective.isPair()) {
        steps.add("destruct $ as " + pattern(statement, DEEPEST_PATTERN));
        names.add(name);
      } else if (connective == Connective.EQUALS && graph.arity(statement) == 4) {
        int left = graph.child(statement, 2);
        int right = graph.child(statement, 3);
        boolean isConstructed =
            left != right && graph.isConstructed(left) && graph.isConstructed(right);
        if (isConstructed && graph.head(left) != graph.head(right)) {
          return Optional.of(Tactic.of("discriminate"));
        } else if (isConstructed) {
          steps.add("injection $ as [=]");
          names.add(name);
        }
        substitutes |=
            left != right && (isLocalVariable(goal, left) || isLocalVariable(goal, right));
      }
    }
    if (substitutes) {
      steps.add("subst");
    }
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(Tactic.of(String.join("; ", steps), names));
  }

  private boolean isLocalVariable(Sequent goal, int term) {
    int place = graph.label(term) == Label.VARIABLE ? goal.find(graph.text(term)) : -1;
    return place >= 0 && !goal.isSectionVariable(place);
  }

  private String pattern(int proposition, int depth) {
    Connective connective = Connective.of(graph, proposition);
    if (depth == 0 || !connective.isPair() || graph.arity(proposition) != 3) {
      return depth == DEEPEST_PATTERN ? "[? ? ?]" : "?";
    }
    int second = graph.child(proposition, 2);
    if (connective == Connective.AND) {
      return "["
          + pattern(graph.child(proposition, 1), depth - 1)
          + " "
          + pattern(second, depth - 1)
          + "]";
    }
    return "[? "
        + (graph.label(second) == Label.LAMBDA ? pattern(graph.child(second, 1), depth - 1) : "?")
        + "]";
  }
}
