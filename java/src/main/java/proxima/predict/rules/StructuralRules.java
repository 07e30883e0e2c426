package proxima.predict.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.graph.Subgraph;
import proxima.coq.release.Release;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.search.prover.Goal;

/**
 * Proposes the tactics that every Coq user tries, by the form of the goal. They need no knowledge,
 * so {@code synth} has somewhere to start in a library that was never learnt.
 */
public record StructuralRules(Graph graph) implements Generator {
  private static final String SOURCE = "structural rules";
  private static final int NEWEST_HYPOTHESES = 12;
  private static final int GOAL_VERTICES = 128;
  private static final int MOST_WITNESSES = 4;

  @Override
  public List<Candidate> propose(Goal goal) {
    return new ForGoal(graph, goal).all();
  }

  private static final class ForGoal {
    private final Graph graph;
    private final Sequent goal;
    private final boolean hasEvars;
    private final Set<String> inConclusion = new HashSet<>();
    private final List<Candidate> candidates = new ArrayList<>();

    ForGoal(Graph graph, Goal searched) {
      this.graph = graph;
      goal = new Sequent(graph, searched.node());
      hasEvars = searched.mentions().length > 0;
      Subgraph conclusion = new Subgraph(graph, goal.conclusion(), GOAL_VERTICES);
      for (int vertex = 0; vertex < conclusion.size(); vertex++) {
        if (graph.label(conclusion.node(vertex)) == Label.VARIABLE) {
          inConclusion.add(graph.text(conclusion.node(vertex)));
        }
      }
    }

    List<Candidate> all() {
      forConclusion(goal.conclusion());
      for (int hypothesis = goal.size() - 1; hypothesis >= 0; hypothesis--) {
        if (goal.type(hypothesis) == goal.conclusion()) {
          candidates.add(naming(hypothesis, "exact $", Signal.EXACT_HYPOTHESIS));
        } else if (age(hypothesis) < NEWEST_HYPOTHESES) {
          forHypothesis(hypothesis);
        }
      }
      return candidates;
    }

    private void forConclusion(int conclusion) {
      offer("simpl", Signal.SIMPL);
      if (decidesEquality(graph.conclusion(conclusion))) {
        offer("repeat decide equality", Signal.DECIDE_EQUALITY);
      }
      Label head = graph.label(graph.head(conclusion));
      if (head == Label.PRODUCT || head == Label.LET_IN) {
        offer("intros", Signal.INTROS);
        offer("intro", Signal.INTRO);
        offer("induction 1", Signal.INDUCTION_ON_PREMISE);
        return;
      }
      if (hasEvars) {
        offer("eassumption", Signal.EASSUMPTION);
      }
      offer("simpl in *", Signal.SIMPL_EVERYWHERE);
      switch (Connective.of(graph, conclusion)) {
        case AND, IFF, PRODUCT -> offer("split", Signal.SPLIT);
        case OR, SUM -> {
          offer("left", Signal.LEFT_OR_RIGHT);
          offer("right", Signal.LEFT_OR_RIGHT);
          if (Connective.of(graph, right(conclusion)) == Connective.NOT
              && graph.label(graph.head(left(conclusion))) == Label.INDUCTIVE) {
            offer("left; solve [econstructor; eauto]", Signal.DECIDE_BY_CONSTRUCTORS);
            offer(
                "right; inversion 1; subst; solve [eauto | congruence]",
                Signal.DECIDE_BY_CONSTRUCTORS);
          }
        }
        case NOT -> offer("intro", Signal.INTRO_NEGATED);
        case EXISTS -> forWitness(graph.child(conclusion, 1));
        case EQUALS -> forEquation(conclusion);
        default -> forPredicate(conclusion, head == Label.INDUCTIVE);
      }
    }

    private boolean decidesEquality(int proposition) {
      return Connective.of(graph, proposition) == Connective.OR
          && graph.arity(proposition) == 3
          && Connective.of(graph, left(proposition)) == Connective.EQUALS
          && Connective.of(graph, right(proposition)) == Connective.NOT;
    }

    private void forPredicate(int conclusion, boolean isInductive) {
      if (isInductive) {
        // The prelude's predicates have plainer proofs, such as auto or lia.
        boolean hasOnlyValues =
            inConclusion.isEmpty()
                && !hasEvars
                && !Release.isInPrelude(graph.text(graph.head(conclusion)));
        offer(
            "solve [repeat constructor]",
            hasOnlyValues ? Signal.REPEAT_CONSTRUCTOR_ON_VALUES : Signal.REPEAT_CONSTRUCTOR);
      }
      if (graph.arity(conclusion) > 2 && left(conclusion) == right(conclusion)) {
        offer("reflexivity", Signal.REFLEXIVITY);
      }
      offer("constructor", isInductive ? Signal.CONSTRUCTOR : Signal.CONSTRUCTOR_BLIND);
      offer("econstructor", isInductive ? Signal.ECONSTRUCTOR : Signal.ECONSTRUCTOR_BLIND);
      offer("intro", Signal.INTRO_BLIND);
    }

    private void forEquation(int equation) {
      boolean isTrivial = left(equation) == right(equation);
      offer("reflexivity", isTrivial ? Signal.REFLEXIVITY_OF_IDENTICAL_SIDES : Signal.REFLEXIVITY);
      if (graph.head(left(equation)) == graph.head(right(equation))) {
        offer("f_equal", Signal.F_EQUAL);
      }
      Connective type = Connective.of(graph, graph.child(equation, 1));
      if (type == Connective.EQUALS || type == Connective.IS_TRUE) {
        offer("apply Eqdep_dec.UIP_dec; repeat decide equality", Signal.UNIQUE_PROOFS);
      }
      if (graph.label(graph.child(equation, 1)) == Label.PRODUCT) {
        // This exists only where the user has imported the axiom.
        offer("apply functional_extensionality_dep; intro", Signal.EXTENSIONALITY);
      }
    }

    private void forWitness(int type) {
      offer("eexists", Signal.EEXISTS);
      for (int i = goal.size() - 1, count = 0; i >= 0 && count < MOST_WITNESSES; i--) {
        if (goal.type(i) == type) {
          candidates.add(naming(i, "exists $", Signal.EXISTS_VARIABLE).with(Signal.AGE, count++));
        }
      }
    }

    private void forVariable(int variable) {
      Label head = graph.label(graph.head(goal.type(variable)));
      if (head == Label.INDUCTIVE || head == Label.CONSTANT) {
        for (String template : List.of("induction $", "destruct $")) {
          candidates.add(
              naming(variable, template, Signal.CASES_ON_VARIABLE)
                  .with(Signal.AGE, age(variable))
                  .with(Signal.SECTION_VARIABLE, goal.isSectionVariable(variable))
                  .with(Signal.DEFINED_TYPE, head == Label.CONSTANT));
        }
      }
    }

    private void forHypothesis(int hypothesis) {
      if (inConclusion.contains(goal.name(hypothesis))) {
        forVariable(hypothesis);
        return;
      }
      switch (Connective.of(graph, goal.type(hypothesis))) {
        case AND, EXISTS -> offerOn(hypothesis, "destruct $", Signal.DESTRUCT_PAIR);
        case OR -> offerOn(hypothesis, "destruct $", Signal.DESTRUCT_DISJUNCTION);
        case EQUALS -> forKnownEquation(hypothesis);
        default -> forFact(hypothesis);
      }
    }

    private void forKnownEquation(int hypothesis) {
      Label left = graph.label(graph.head(left(goal.type(hypothesis))));
      Label right = graph.label(graph.head(right(goal.type(hypothesis))));
      if (left == Label.CONSTRUCTOR && right == Label.CONSTRUCTOR) {
        offerOn(hypothesis, "inversion $; subst", Signal.INVERT_EQUATION);
      } else if (left == Label.VARIABLE || right == Label.VARIABLE) {
        candidates.add(
            Candidate.byRule(Tactic.of("subst"), SOURCE, Signal.SUBST)
                .with(Signal.AGE, age(hypothesis)));
      }
    }

    private void forFact(int hypothesis) {
      int type = goal.type(hypothesis);
      int conclusion = graph.conclusion(type);
      Label head = graph.label(graph.head(conclusion));
      if (head == Label.CONSTANT) {
        offerOn(hypothesis, "apply $", Signal.APPLY_BLIND);
      }
      if (conclusion != type) {
        Connective connective = Connective.of(graph, conclusion);
        if (connective.isPair() || connective == Connective.OR) {
          offerOn(hypothesis, "edestruct $", Signal.EDESTRUCT_IMPLICATION);
        }
      } else if (graph.label(type) == Label.APPLICATION) {
        offerOn(hypothesis, "destruct $", Signal.DESTRUCT_FACT);
        if (head == Label.INDUCTIVE) {
          offerOn(
              hypothesis,
              "inversion $; subst",
              hasConstructor(type) ? Signal.INVERT_FACT_OF_CONSTRUCTOR : Signal.INVERT_FACT);
          offerOn(hypothesis, "induction $", Signal.INDUCTION_ON_FACT);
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

    private int left(int relation) {
      return graph.child(relation, graph.arity(relation) - 2);
    }

    private int right(int relation) {
      return graph.child(relation, graph.arity(relation) - 1);
    }

    private int age(int hypothesis) {
      return goal.size() - 1 - hypothesis;
    }

    private void offer(String tactic, Signal rule) {
      candidates.add(Candidate.byRule(Tactic.verbatim(tactic), SOURCE, rule));
    }

    private void offerOn(int hypothesis, String template, Signal rule) {
      candidates.add(naming(hypothesis, template, rule).with(Signal.AGE, age(hypothesis)));
    }

    private Candidate naming(int hypothesis, String template, Signal rule) {
      Tactic tactic = Tactic.of(template, new Argument.Hypothesis(goal.name(hypothesis)));
      return Candidate.byRule(tactic, SOURCE, rule);
    }
  }
}
