package proxima.predict.terms;

import proxima.predict.Scope;
import proxima.predict.TermPrinter;
import proxima.search.prover.Goal;

/** What generators need to take terms from the goals of one search. */
public record TermSource(SymbolGraph terms, Scope scope, TermPrinter printer) {
  public GoalArguments at(Goal goal) {
    return new GoalArguments(this, goal);
  }
}
