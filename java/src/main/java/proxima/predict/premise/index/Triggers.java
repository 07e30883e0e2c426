package proxima.predict.premise.index;

import java.util.ArrayList;
import java.util.List;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.premise.index.Premise.Rule;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Finds the subterms of a premise that call for an instance of it where they occur in a goal. */
public final class Triggers {
  private static final int MOST = 6;
  private static final int DEEPEST = 5;

  private final Premise premise;
  private final List<Rule> found = new ArrayList<>();

  private Triggers(Premise premise) {
    this.premise = premise;
  }

  /** Returns the applications that have a variable in them, without logic and arithmetic. */
  public static List<Rule> of(Premise premise) {
    Triggers triggers = new Triggers(premise);
    triggers.visit(premise.conclusion, DEEPEST);
    return triggers.found;
  }

  private void visit(int term, int depth) {
    SymbolGraph terms = premise.terms;
    Graph graph = terms.graph();
    if (depth == 0 || graph.isClosed(term) || found.size() == MOST) {
      return;
    }
    if (graph.label(term) == Label.CASES) {
      visit(graph.child(term, 1), depth - 1);
    }
    Symbol head = terms.head(term);
    if (head != Symbol.NONE
        && head.connective() == Connective.OTHER
        && !graph.isConstructed(term)
        && !Theories.isKnownToArithmetic(head.name())
        && !Theories.relatesNumbers(graph, term)) {
      found.add(new Rule(premise, PremiseUse.REWRITE, term, premise.binders.length, -1));
    }
    for (int i = 1; i <= terms.arguments(term); i++) {
      if (terms.isVisible(term, i)) {
        visit(graph.child(term, i), depth - 1);
      }
    }
  }
}
