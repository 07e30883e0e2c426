package proxima.predict.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import proxima.coq.graph.Sequent;

/**
 * A goal, read through a symbol table.
 *
 * @param subterms the visible subterms of the conclusion, breadth-first
 */
public record GoalTerms(Sequent sequent, IntArrayList subterms) {
  private static final int MOST_SUBTERMS = 96;

  /** Also tells the symbols of the goal's variables which of them are types. */
  public static GoalTerms of(SymbolGraph terms, int node) {
    terms.catchUp();
    Sequent sequent = new Sequent(terms.graph(), node);
    for (int i = 0; i < sequent.size(); i++) {
      terms.symbol(sequent.declaration(i)).declare(terms.graph(), sequent.type(i));
    }
    return new GoalTerms(sequent, terms.subterms(sequent.conclusion(), MOST_SUBTERMS));
  }
}
