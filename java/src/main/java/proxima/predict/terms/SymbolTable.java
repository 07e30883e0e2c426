package proxima.predict.terms;

import java.util.HashMap;
import java.util.Map;

/** One {@link Symbol} for each name, so that the terms of different graphs can be compared. */
public final class SymbolTable {
  /** What the loaded libraries say about a symbol. By default they say nothing. */
  public interface Libraries {
    /** Calls {@link Symbol#define} if a library defines the symbol. */
    default void define(Symbol symbol) {}

    /** Returns the number of lemmas whose statements have the symbol. */
    default int statements(Symbol symbol) {
      return 0;
    }
  }

  static final Libraries NO_LIBRARIES = new Libraries() {};

  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Libraries libraries;

  public SymbolTable() {
    this(NO_LIBRARIES);
  }

  /** A symbol's definition is read when its name is first met. */
  public SymbolTable(Libraries libraries) {
    this.libraries = libraries;
  }

  Symbol of(String name) {
    Symbol symbol = symbols.get(name);
    if (symbol == null) {
      symbol = new Symbol(name, libraries);
      symbols.put(name, symbol);
      libraries.define(symbol);
    }
    return symbol;
  }
}
