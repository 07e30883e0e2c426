package proxima.predict.closer;

import java.util.List;
import java.util.function.UnaryOperator;
import proxima.predict.logic.NumberType;

/** The tactics for arithmetic that exist at the goal. Each is empty if there is none. */
record Procedures(String onIntegers, String onReals, String ring) {
  /** {@code readable} filters a list of tactics down to those that exist at the goal. */
  static Procedures of(UnaryOperator<List<String>> readable) {
    List<String> existing = readable.apply(List.of("lia", "Lia.lia", "lra", "Lra.lra", "ring"));
    return new Procedures(first(existing, "lia"), first(existing, "lra"), first(existing, "ring"));
  }

  private static String first(List<String> tactics, String ending) {
    return tactics.stream().filter(it -> it.endsWith(ending)).findFirst().orElse("");
  }

  String linear(NumberType type) {
    return type == NumberType.REAL ? onReals : onIntegers;
  }

  /** Returns the tactic that proves two terms equal that are one polynomial. */
  String forPolynomials(NumberType type) {
    return type == NumberType.REAL || onIntegers.isEmpty() ? ring : onIntegers;
  }
}
