package proxima.predict.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import proxima.predict.Generator;
import proxima.predict.Scope;
import proxima.predict.rank.Candidate;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.search.prover.Goal;

/**
 * Proposes steps that open the goal's definitions: unfolding them, taking apart the connectives
 * that they hide, and splitting on what they recurse or match on.
 *
 * @param library the name of the library that the goal stands in
 * @param abundance how far the package's lemmas about a symbol exceed a few
 */
public record UnfoldingRules(
    SymbolGraph terms, Scope scope, String library, ToDoubleFunction<Symbol> abundance)
    implements Generator {

  @Override
  public List<Candidate> propose(Goal goal) {
    DefinedGoal read = new DefinedGoal(terms, scope, library, goal);
    List<Candidate> candidates = new ArrayList<>(new Unfoldings(read).all());
    candidates.addAll(new InspectedTerms(read).all());
    candidates.addAll(new HiddenConnectives(read, abundance).all());
    return candidates;
  }
}
