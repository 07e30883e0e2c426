package proxima.predict.terms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;

/** A constructor of an inductive type, with its statement in the graph that described it. */
public record Constructor(String name, SymbolGraph terms, int statement) {
  private static final int DEEPEST = 6;

  private IntList binders() {
    Graph graph = terms.graph();
    IntArrayList types = new IntArrayList();
    for (int rest = statement; graph.label(rest) == Label.PRODUCT; rest = graph.child(rest, 1)) {
      types.add(graph.child(rest, 0));
    }
    return types;
  }

  /** Returns how many of its first arguments its result only repeats. */
  public int parameters() {
    Graph graph = terms.graph();
    int binders = binders().size();
    int result = graph.conclusion(statement);
    int count = 0;
    while (count < Math.min(binders, terms.arguments(result))
        && graph.label(graph.child(result, count + 1)) == Label.BOUND
        && graph.payload(graph.child(result, count + 1)) == binders - count) {
      count++;
    }
    return count;
  }

  /** Returns the types of its arguments after the {@link #parameters}. */
  public IntList fields() {
    IntList types = binders();
    return types.subList(parameters(), types.size());
  }

  /** Returns false if the constructor cannot build this proposition, as their indices clash. */
  public boolean mayBuild(SymbolGraph goal, int proposition) {
    return !argumentsClash(terms.graph().conclusion(statement), goal, proposition, DEEPEST);
  }

  private boolean argumentsClash(int own, SymbolGraph goal, int other, int depth) {
    for (int i = Math.min(terms.arguments(own), goal.arguments(other)); i > 0 && depth > 0; i--) {
      int mine = terms.graph().child(own, i);
      int theirs = goal.graph().child(other, i);
      if (terms.graph().isConstructed(mine)
          && goal.graph().isConstructed(theirs)
          && (terms.head(mine) != goal.head(theirs)
              || argumentsClash(mine, goal, theirs, depth - 1))) {
        return true;
      }
    }
    return false;
  }
}
