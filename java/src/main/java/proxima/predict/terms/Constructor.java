package proxima.predict.terms;

/** A constructor of an inductive type, with its statement in the graph that described it. */
public record Constructor(String name, SymbolGraph terms, int statement) {
  private static final int DEEPEST = 6;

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
