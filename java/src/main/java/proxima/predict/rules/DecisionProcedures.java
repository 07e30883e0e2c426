package proxima.predict.rules;

import static proxima.predict.logic.Topic.DIVISION;
import static proxima.predict.logic.Topic.EQUATION;
import static proxima.predict.logic.Topic.FALSEHOOD;
import static proxima.predict.logic.Topic.FRACTIONS;
import static proxima.predict.logic.Topic.INTEGERS;
import static proxima.predict.logic.Topic.LOGIC;
import static proxima.predict.logic.Topic.PRODUCTS;
import static proxima.predict.logic.Topic.QUANTIFIERS;
import static proxima.predict.logic.Topic.RATIONALS;
import static proxima.predict.logic.Topic.REALS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.logic.Theories;
import proxima.predict.logic.Topic;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.search.prover.Goal;

/** Proposes the decision procedures and small searches that are loaded and suit the goal. */
public final class DecisionProcedures implements Generator {
  /** A goal must have one topic of each set, in the conclusion and in the hypotheses. */
  private record Rule(
      String tactic, Signal signal, List<Set<Topic>> inConclusion, Set<Topic> inHypotheses) {
    Rule(String tactic, Signal signal) {
      this(tactic, signal, List.of(), Set.of());
    }

    Rule concluding(Topic... anyOf) {
      List<Set<Topic>> more = new ArrayList<>(inConclusion);
      more.add(Set.of(anyOf));
      return new Rule(tactic, signal, more, inHypotheses);
    }

    Rule assuming(Topic... anyOf) {
      return new Rule(tactic, signal, inConclusion, Set.of(anyOf));
    }

    boolean suits(Set<Topic> conclusion, Set<Topic> hypotheses) {
      for (Set<Topic> wanted : inConclusion) {
        if (Collections.disjoint(conclusion, wanted)) {
          return false;
        }
      }
      return inHypotheses.isEmpty() || !Collections.disjoint(hypotheses, inHypotheses);
    }
  }

  /** Alone, {@code lia} takes a quotient for an atom. */
  private static final String LIA_WITH_DIVISION = " Z.div_mod_to_equations; lia";

  /** The rules of one tactic stand together, and only the first that suits a goal counts. */
  private static final List<Rule> RULES =
      List.of(
          new Rule("lia", Signal.LINEAR_ARITHMETIC).concluding(INTEGERS),
          new Rule("lia", Signal.LINEAR_CONTRADICTION).concluding(FALSEHOOD).assuming(INTEGERS),
          new Rule("lia", Signal.LINEAR_FROM_HYPOTHESES).assuming(INTEGERS),
          new Rule(LIA_WITH_DIVISION, Signal.LINEAR_ARITHMETIC)
              .concluding(INTEGERS)
              .concluding(DIVISION),
          new Rule(LIA_WITH_DIVISION, Signal.LINEAR_FROM_HYPOTHESES).assuming(DIVISION),
          new Rule("nia", Signal.NIA).concluding(INTEGERS).concluding(PRODUCTS),
          new Rule("lra", Signal.LINEAR_ARITHMETIC).concluding(REALS, RATIONALS),
          new Rule("lra", Signal.LINEAR_CONTRADICTION)
              .concluding(FALSEHOOD)
              .assuming(REALS, RATIONALS),
          new Rule("lra", Signal.LINEAR_FROM_HYPOTHESES).assuming(REALS, RATIONALS),
          new Rule("nra", Signal.NRA).concluding(REALS, RATIONALS).concluding(PRODUCTS),
          new Rule("ring", Signal.RING_OR_FIELD)
              .concluding(INTEGERS, REALS, RATIONALS)
              .concluding(EQUATION),
          new Rule("ring", Signal.RING_BLIND).concluding(EQUATION),
          new Rule("field", Signal.RING_OR_FIELD)
              .concluding(REALS, RATIONALS)
              .concluding(EQUATION)
              .concluding(FRACTIONS),
          new Rule("auto with zarith", Signal.AUTO_WITH_INTEGERS).concluding(INTEGERS),
          new Rule("auto with arith", Signal.AUTO_WITH_INTEGERS).concluding(INTEGERS),
          new Rule("auto with real", Signal.AUTO_WITH_REALS).concluding(REALS),
          new Rule("easy", Signal.EASY),
          new Rule("done", Signal.DONE),
          new Rule("auto", Signal.AUTO),
          new Rule("discriminate", Signal.DISCRIMINATE).assuming(EQUATION),
          new Rule("contradiction", Signal.CONTRADICTION).assuming(FALSEHOOD),
          new Rule("congruence", Signal.CONGRUENCE).concluding(EQUATION).assuming(EQUATION),
          new Rule("congruence", Signal.CONGRUENCE_FROM_HYPOTHESES).assuming(EQUATION),
          new Rule("eauto", Signal.EAUTO),
          new Rule("tauto", Signal.TAUTO).concluding(LOGIC),
          new Rule("tauto", Signal.TAUTO_FROM_HYPOTHESES).assuming(LOGIC),
          new Rule("solve [intuition auto with *]", Signal.INTUITION).assuming(LOGIC),
          new Rule(
                  "simpl in *; solve [intuition (subst; auto; try congruence; try lia)]",
                  Signal.SIMPLIFY_AND_DECIDE)
              .assuming(LOGIC, QUANTIFIERS),
          new Rule("solve [intuition (eauto; congruence)]", Signal.SIMPLIFY_AND_DECIDE)
              .assuming(LOGIC, QUANTIFIERS),
          new Rule("solve [firstorder]", Signal.FIRSTORDER).assuming(LOGIC, QUANTIFIERS),
          new Rule("solve [firstorder]", Signal.FIRSTORDER).concluding(LOGIC),
          new Rule("auto with *", Signal.AUTO_WITH_ALL),
          new Rule("sauto", Signal.SAUTO));

  private final Graph graph;
  private final Theories theories;
  private final boolean hasLia;
  private final List<Rule> loaded = new ArrayList<>();

  /** {@code readable} filters a list of tactics down to those that exist at the goal. */
  public DecisionProcedures(Graph graph, UnaryOperator<List<String>> readable) {
    this.graph = graph;
    theories = new Theories(graph);
    List<String> existing = readable.apply(RULES.stream().map(Rule::tactic).toList());
    RULES.stream().filter(rule -> existing.contains(rule.tactic)).forEach(loaded::add);
    hasLia = existing.contains("lia");
  }

  @Override
  public List<Candidate> propose(Goal goal) {
    Sequent sequent = new Sequent(graph, goal.node());
    Set<Topic> conclusion = theories.topics(sequent.conclusion());
    Set<Topic> hypotheses = EnumSet.noneOf(Topic.class);
    for (int i = 0; i < sequent.size(); i++) {
      hypotheses.addAll(theories.topics(sequent.type(i)));
    }
    List<Candidate> candidates = new ArrayList<>();
    String last = "";
    for (Rule rule : loaded) {
      if (!rule.tactic.equals(last) && rule.suits(conclusion, hypotheses)) {
        candidates.add(
            Candidate.byRule(Tactic.verbatim(rule.tactic), "decision procedures", rule.signal)
                .with(
                    Signal.BESIDE_LIA,
                    hasLia
                        && conclusion.contains(INTEGERS)
                        && (rule.signal == Signal.RING_OR_FIELD
                            || rule.signal == Signal.AUTO_WITH_INTEGERS)));
        last = rule.tactic;
      }
    }
    return candidates;
  }
}
