package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.release.Release;
import proxima.coq.tactic.Tactic;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes SSReflect's own ways to prove a reflection or an equation of booleans, and to use a
 * negation.
 */
public record BooleanViews(TermSource source) implements Generator {
  private static final String SOURCE = "boolean views";

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    SymbolGraph terms = source.terms();
    int conclusion = arguments.sequent().conclusion();
    Connective connective = Connective.of(terms.graph(), conclusion);
    List<Candidate> candidates = new ArrayList<>();
    if (connective == Connective.REFLECT) {
      candidates.add(
          Candidate.byRule(Tactic.of("apply: (iffP idP)"), SOURCE, Signal.PROVE_REFLECTION));
    } else if (connective == Connective.EQUALS && is(terms.graph().child(conclusion, 1), "bool")) {
      candidates.add(
          is(terms.fromEnd(conclusion, 0), "false")
              ? Candidate.byRule(Tactic.of("apply/negbTE"), SOURCE, Signal.PROVE_FALSE_BY_NEGATION)
              : Candidate.byRule(Tactic.of("apply/idP/idP"), SOURCE, Signal.PROVE_BOTH_DIRECTIONS));
    }
    for (int fact : arguments.facts()) {
      if (arguments.inConclusion().contains(negatedBy(arguments.sequent().type(fact)))) {
        candidates.add(
            Candidate.byRule(
                Tactic.of("rewrite (negbTE $)", arguments.hypothesis(fact)),
                SOURCE,
                Signal.REWRITE_BY_NEGATION));
      }
    }
    return candidates;
  }

  /** Returns {@code b} for the statement {@code ~~ b}, and -1 for any other. */
  private int negatedBy(int statement) {
    SymbolGraph terms = source.terms();
    if (Connective.of(terms.graph(), statement) != Connective.IS_TRUE) {
      return -1;
    }
    int test = terms.fromEnd(statement, 0);
    return is(test, "negb") && terms.arguments(test) == 1 ? terms.fromEnd(test, 0) : -1;
  }

  private boolean is(int term, String datatypesLabel) {
    return Release.withinStandard(source.terms().head(term).name())
        .equals("Init.Datatypes:" + datatypesLabel);
  }
}
