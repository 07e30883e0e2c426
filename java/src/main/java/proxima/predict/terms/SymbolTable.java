package proxima.predict.terms;

import java.util.HashMap;
import java.util.Map;

/** One {@link Symbol} for each name, so that the terms of different graphs can be compared. */
public final class SymbolTable {
  private final Map<String, Symbol> symbols = new HashMap<>();

  Symbol of(String name) {
    Symbol symbol = symbols.get(name);
    if (symbol == null) {
      symbol = new Symbol(name);
      symbols.put(name, symbol);
    }
    return symbol;
  }
}
