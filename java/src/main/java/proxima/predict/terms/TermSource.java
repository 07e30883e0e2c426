package proxima.predict.terms;

import org.jspecify.annotations.Nullable;
import proxima.coq.graph.GlobalName;
import proxima.coq.release.Release;
import proxima.predict.Scope;
import proxima.predict.TermPrinter;
import proxima.search.prover.Goal;

/** What generators need to take terms from the goals of one search. */
public final class TermSource {
  private final SymbolGraph terms;
  private final Scope scope;
  private final TermPrinter printer;
  private final String library;
  private @Nullable GoalArguments last;

  /** {@code library} is the one that the goals stand in. */
  public TermSource(SymbolGraph terms, Scope scope, TermPrinter printer, String library) {
    this.terms = terms;
    this.scope = scope;
    this.printer = printer;
    this.library = library;
  }

  public SymbolGraph terms() {
    return terms;
  }

  public Scope scope() {
    return scope;
  }

  TermPrinter printer() {
    return printer;
  }

  /** Generators are asked one after another, and share the reading of their goal. */
  public GoalArguments at(Goal goal) {
    if (last == null || last.goal().handle() != goal.handle()) {
      last = new GoalArguments(this, goal);
    }
    return last;
  }

  /** Returns the package that this release has its logic in. */
  public String prelude() {
    return scope.meanings("eq_refl").stream()
        .map(Scope.Meaning::name)
        .filter(Release::isInPrelude)
        .map(GlobalName::packageOf)
        .findFirst()
        .orElse("");
  }

  public boolean isInPackage(String global) {
    return GlobalName.inSamePackage(global, library);
  }

  public boolean isInFile(String global) {
    return global.startsWith(library) && global.startsWith(":", library.length());
  }
}
