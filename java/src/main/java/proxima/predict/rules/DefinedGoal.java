package proxima.predict.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Sequent;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;
import proxima.predict.Scope;
import proxima.predict.rank.Candidate;
import proxima.predict.rank.Signal;
import proxima.predict.terms.GoalTerms;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.search.prover.Goal;

/** One goal, read for the definitions in it. {@link UnfoldingRules} shares it among its parts. */
final class DefinedGoal {
  private static final int NEWEST_HYPOTHESES = 6;
  private static final int SUBTERMS_IN_HYPOTHESIS = 24;

  final SymbolGraph terms;
  final Sequent sequent;
  final IntArrayList inConclusion;
  final IntArrayList inHypotheses = new IntArrayList();

  /** These are the places of the newest hypotheses, from the newest. */
  final IntArrayList newest = new IntArrayList();

  private final Scope scope;
  private final String library;

  DefinedGoal(SymbolGraph terms, Scope scope, String library, Goal goal) {
    this.terms = terms;
    this.scope = scope;
    this.library = library;
    GoalTerms read = GoalTerms.of(terms, goal.node());
    sequent = read.sequent();
    inConclusion = read.subterms();
    for (int i = sequent.size() - 1; i >= 0 && newest.size() < NEWEST_HYPOTHESES; i--) {
      newest.add(i);
      if (!terms.head(terms.graph().conclusion(sequent.type(i))).isType()) {
        inHypotheses.addAll(terms.subterms(sequent.type(i), SUBTERMS_IN_HYPOTHESIS));
      }
    }
  }

  /** Returns whether the goal's package defines a symbol. */
  boolean isOwn(Symbol symbol) {
    return GlobalName.inSamePackage(symbol.name(), library);
  }

  Argument hypothesis(int place) {
    return new Argument.Hypothesis(sequent.name(place));
  }

  /** Returns nothing for a symbol that has no name at the goal. */
  Optional<Argument> argument(Symbol symbol) {
    Argument argument =
        symbol.isGlobal()
            ? new Argument.Global(scope.spelling(symbol.name()))
            : new Argument.Hypothesis(symbol.name());
    return argument.text().isEmpty() ? Optional.empty() : Optional.of(argument);
  }

  static Candidate candidate(Signal rule, Tactic tactic) {
    return Candidate.byRule(tactic, "unfolding rules", rule);
  }
}
