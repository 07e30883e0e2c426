package proxima.predict.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.logic.Connective;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalArguments;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;
import proxima.search.prover.Goal;

/**
 * Proposes one step that does all the bookkeeping at once: it unfolds the package's own
 * propositions, takes conjunctions and existentials apart, and substitutes. That loses nothing, so
 * it is nearly free, and the search spends its budget on real choices.
 */
public record NormalisingRules(TermSource source, String library) implements Generator {
  private static final String SOURCE = "normalising rules";
  private static final int DEEPEST_PATTERN = 8;

  @Override
  public List<Candidate> propose(Goal goal) {
    GoalArguments arguments = source.at(goal);
    List<Candidate> candidates = new ArrayList<>();
    unfoldPropositions(arguments)
        .ifPresent(it -> candidates.add(Candidate.byRule(it, SOURCE, Signal.UNFOLD_PROPOSITIONS)));
    takeApart(arguments)
        .ifPresent(it -> candidates.add(Candidate.byRule(it, SOURCE, Signal.TAKE_APART)));
    return candidates;
  }

  private Optional<Tactic> unfoldPropositions(GoalArguments arguments) {
    SymbolGraph terms = source.terms();
    Sequent goal = arguments.sequent();
    Set<Argument> names = new LinkedHashSet<>();
    for (int subterm : arguments.subterms()) {
      Symbol head = terms.head(subterm);
      if (head.isGlobal()
          && head.mayUnfold()
          && head.hiddenConnective() != Connective.OTHER
          && GlobalName.inSamePackage(head.name(), library)) {
        arguments.global(head.name()).ifPresent(names::add);
      }
    }
    boolean mayIntroduce = terms.unfoldedConnective(goal.conclusion()) == Connective.FORALL;
    String template =
        "unfold " + Tactic.holes(names.size(), ", ") + " in *" + (mayIntroduce ? "; intros" : "");
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Tactic.of(template, List.copyOf(names)));
  }

  private Optional<Tactic> takeApart(GoalArguments arguments) {
    SymbolGraph terms = source.terms();
    Sequent goal = arguments.sequent();
    List<String> steps = new ArrayList<>();
    List<Argument> hypotheses = new ArrayList<>();
    boolean substitutes = false;
    for (int fact : arguments.facts()) {
      int statement = goal.type(fact);
      if (goal.isSectionVariable(fact)) {
        continue;
      }
      if (Connective.of(terms.graph(), statement).isPair()) {
        steps.add(0, "destruct $ as " + pattern(statement, DEEPEST_PATTERN));
        hypotheses.add(0, arguments.hypothesis(fact));
        substitutes = true;
      } else if (Connective.of(terms.graph(), statement) == Connective.EQUALS) {
        int left = terms.fromEnd(statement, 1);
        int right = terms.fromEnd(statement, 0);
        boolean injects =
            terms.graph().label(terms.graph().head(left)) == Label.CONSTRUCTOR
                && terms.head(left) == terms.head(right)
                && left != right;
        if (injects) {
          steps.add(0, "inversion $; clear $");
          hypotheses.addAll(0, List.of(arguments.hypothesis(fact), arguments.hypothesis(fact)));
        }
        substitutes |=
            injects
                || terms.graph().label(left) == Label.VARIABLE
                || terms.graph().label(right) == Label.VARIABLE;
      }
    }
    steps.add("subst");
    return substitutes
        ? Optional.of(Tactic.of(String.join("; ", steps), hypotheses))
        : Optional.empty();
  }

  private String pattern(int proposition, int depth) {
    SymbolGraph terms = source.terms();
    Connective connective = Connective.of(terms.graph(), proposition);
    if (depth == 0 || !connective.isPair() || terms.arguments(proposition) != 2) {
      return depth == DEEPEST_PATTERN ? "[]" : "?";
    }
    int second = terms.fromEnd(proposition, 0);
    if (connective == Connective.AND) {
      return "["
          + pattern(terms.fromEnd(proposition, 1), depth - 1)
          + " "
          + pattern(second, depth - 1)
          + "]";
    }
    return "[? "
        + (terms.graph().label(second) == Label.LAMBDA
            ? pattern(terms.fromEnd(second, 0), depth - 1)
            : "?")
        + "]";
  }
}
