package proxima.predict.closer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proxima.predict.firstorder.Term;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.terms.Symbol;

/**
 * What the closer knows of the standard library's symbols for {@code nat}, {@code Z} and {@code R}.
 */
final class NumberSymbols {
  /** What a symbol is to linear arithmetic. */
  enum Role {
    TYPE,
    /** {@link Polynomial} reads this operation. */
    RING,
    AT_MOST,
    BELOW,
    AT_LEAST,
    ABOVE,
    TRUNCATED_MINUS,
    MAX,
    MIN,
    OF_NAT;

    boolean isOrder() {
      return this == AT_MOST || this == BELOW || this == AT_LEAST || this == ABOVE;
    }
  }

  record Meaning(NumberType type, Role role) {}

  /** A global is here by its modules and its label, which all releases agree on. */
  private static final Map<String, Meaning> MEANINGS = new HashMap<>();

  static {
    add(NumberType.NAT, "", "nat", "O S add mul", "le lt ge gt");
    add(NumberType.Z, "Z.", "Z", "add sub mul opp succ", "le lt ge gt");
    add(
        NumberType.REAL,
        "",
        "RbaseSymbolsImpl.R",
        "Rminus IZR",
        "Rle RbaseSymbolsImpl.Rlt Rge Rgt");
    for (String name : List.of("Z0", "Zpos", "Zneg")) {
      MEANINGS.put(name, new Meaning(NumberType.Z, Role.RING));
    }
    for (String name : List.of("Rplus", "Rmult", "Ropp")) {
      MEANINGS.put("RbaseSymbolsImpl." + name, new Meaning(NumberType.REAL, Role.RING));
    }
    MEANINGS.put("sub", new Meaning(NumberType.NAT, Role.TRUNCATED_MINUS));
    MEANINGS.put("max", new Meaning(NumberType.NAT, Role.MAX));
    MEANINGS.put("min", new Meaning(NumberType.NAT, Role.MIN));
    MEANINGS.put("Z.max", new Meaning(NumberType.Z, Role.MAX));
    MEANINGS.put("Z.min", new Meaning(NumberType.Z, Role.MIN));
    MEANINGS.put("Z.of_nat", new Meaning(NumberType.Z, Role.OF_NAT));
  }

  private NumberSymbols() {}

  private static void add(NumberType type, String module, String name, String ring, String orders) {
    MEANINGS.put(name, new Meaning(type, Role.TYPE));
    for (String operation : ring.split(" ", -1)) {
      MEANINGS.put(module + operation, new Meaning(type, Role.RING));
    }
    String[] labels = orders.split(" ", -1);
    List<Role> roles = List.of(Role.AT_MOST, Role.BELOW, Role.AT_LEAST, Role.ABOVE);
    for (int i = 0; i < labels.length; i++) {
      MEANINGS.put(module + labels[i], new Meaning(type, roles.get(i)));
    }
  }

  static @Nullable Meaning of(Symbol symbol) {
    return MEANINGS.get(symbol.standardName());
  }

  /** Returns the type of the numbers that an equation or an order compares, negated or not. */
  static @Nullable NumberType compared(Term statement) {
    if (statement.is(Connective.NOT)) {
      return statement.right().is(Connective.NOT) ? null : compared(statement.right());
    }
    boolean isEquation = statement.kind == Term.Kind.EQUATION;
    Meaning meaning = of(isEquation ? statement.type : statement.head);
    return meaning != null && (isEquation || (meaning.role.isOrder() && statement.arity() == 2))
        ? meaning.type
        : null;
  }

  static boolean isComparison(Term statement) {
    return compared(statement) != null;
  }

  static boolean isRing(Symbol symbol) {
    Meaning meaning = of(symbol);
    return meaning != null && meaning.role == Role.RING;
  }
}
