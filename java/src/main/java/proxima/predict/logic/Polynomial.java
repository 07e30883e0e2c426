package proxima.predict.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.Graph;
import proxima.coq.release.Release;

/**
 * A polynomial with integer coefficients, whose atoms are the subterms that are not arithmetic.
 *
 * @param coefficients for each monomial, which is a sorted list of atoms; none of them is 0
 */
public record Polynomial(SortedMap<List<Integer>, Long> coefficients) {
  private static final int DEEPEST = 24;
  private static final int MOST_MONOMIALS = 32;

  /** Higher degrees come first, and this order is kept when all are multiplied by one monomial. */
  private static final Comparator<List<Integer>> ORDER = Polynomial::compare;

  private static final Set<String> OPERATIONS =
      Set.of(
          "add sub mul opp succ Rplus Rminus Rmult Ropp IZR O S N0 Npos Z0 Zpos Zneg xH xO xI"
              .split(" ", -1));

  private static final Polynomial ZERO = new Polynomial(new TreeMap<>(ORDER));
  private static final Polynomial ONE = monomial(List.of(), 1);

  private static int compare(List<Integer> one, List<Integer> other) {
    int order = Integer.compare(other.size(), one.size());
    for (int i = 0; order == 0 && i < one.size(); i++) {
      order = one.get(i).compareTo(other.get(i));
    }
    return order;
  }

  public static Polynomial atom(int term) {
    return monomial(List.of(term), 1);
  }

  private static Polynomial monomial(List<Integer> atoms, long coefficient) {
    SortedMap<List<Integer>, Long> one = new TreeMap<>(ORDER);
    one.put(atoms.stream().sorted().toList(), coefficient);
    return new Polynomial(one);
  }

  /** Returns whether a global is one of the operations or digits that {@link #of} reads. */
  public static boolean isArithmetic(String global) {
    return OPERATIONS.contains(GlobalName.label(global)) && Release.isStandard(global);
  }

  /** Reads a term, and replaces each atom that has a value by that. */
  public static Polynomial of(Graph graph, int term, Map<Integer, Integer> values) {
    return read(graph, term, values, DEEPEST);
  }

  private static Polynomial read(Graph graph, int term, Map<Integer, Integer> values, int depth) {
    int head = graph.head(term);
    Integer value = values.get(term);
    if (depth > 0 && value != null) {
      return read(graph, value, values, depth / 2);
    } else if (depth == 0
        || !Graph.isGlobal(graph.label(head))
        || !isArithmetic(graph.text(head))) {
      return atom(term);
    }
    List<Polynomial> operands = new ArrayList<>();
    for (int i = 1; i < graph.arity(term); i++) {
      operands.add(read(graph, graph.child(term, i), values, depth - 1));
    }
    return ofOperation(graph.text(head), operands).orElse(atom(term));
  }

  /** Applies a global that {@link #isArithmetic}. Returns nothing if the result is too large. */
  public static Optional<Polynomial> ofOperation(String global, List<Polynomial> operands) {
    Polynomial first = operands.isEmpty() ? ZERO : operands.get(0);
    Polynomial second = operands.size() > 1 ? operands.get(1) : ZERO;
    Polynomial result =
        switch (GlobalName.label(global)) {
          case "add", "Rplus" -> first.plus(second);
          case "sub", "Rminus" -> first.minus(second);
          case "mul", "Rmult" -> first.times(second);
          case "opp", "Ropp", "Zneg" -> first.negated();
          case "S", "succ", "xH" -> first.plus(ONE);
          case "xO" -> first.plus(first);
          case "xI" -> first.plus(first).plus(ONE);
          default -> first;
        };
    return Optional.of(result).filter(it -> it.coefficients.size() <= MOST_MONOMIALS);
  }

  Polynomial plus(Polynomial other) {
    SortedMap<List<Integer>, Long> sum = new TreeMap<>(coefficients);
    other.coefficients.forEach((atoms, coefficient) -> sum.merge(atoms, coefficient, Long::sum));
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new Polynomial(sum);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negated());
  }

  /** Returns the monomials that are subtracted, with their signs. */
  public Polynomial negativePart() {
    SortedMap<List<Integer>, Long> negative = new TreeMap<>(coefficients);
    negative.values().removeIf(coefficient -> coefficient > 0);
    return new Polynomial(negative);
  }

  public Polynomial negated() {
    SortedMap<List<Integer>, Long> opposite = new TreeMap<>(coefficients);
    opposite.replaceAll((atoms, coefficient) -> -coefficient);
    return new Polynomial(opposite);
  }

  Polynomial times(Polynomial other) {
    SortedMap<List<Integer>, Long> product = new TreeMap<>(ORDER);
    coefficients.forEach(
        (left, a) ->
            other.coefficients.forEach(
                (right, b) ->
                    product.merge(
                        Stream.concat(left.stream(), right.stream()).sorted().toList(),
                        a * b,
                        Long::sum)));
    return ZERO.plus(new Polynomial(product));
  }

  /** The value of an unknown, as a quotient. The divisor is empty if the division was exact. */
  public record Root(Polynomial dividend, Optional<Polynomial> divisor) {}

  /** Returns the value of the atom that makes this 0, if the polynomial is linear in it. */
  public Optional<Root> solveFor(int unknown) {
    Polynomial factor = ZERO;
    Polynomial rest = ZERO;
    for (Map.Entry<List<Integer>, Long> term : coefficients.entrySet()) {
      List<Integer> atoms = new ArrayList<>(term.getKey());
      if (!atoms.remove((Integer) unknown)) {
        rest = rest.minus(monomial(atoms, term.getValue()));
      } else if (atoms.contains(unknown)) {
        return Optional.empty();
      } else {
        factor = factor.plus(monomial(atoms, term.getValue()));
      }
    }
    if (factor.coefficients.isEmpty()) {
      return Optional.empty();
    }
    boolean isNegative = factor.coefficients.values().iterator().next() < 0;
    Polynomial dividend = isNegative ? rest.negated() : rest;
    Polynomial divisor = isNegative ? factor.negated() : factor;
    return Optional.of(
        dividend
            .dividedBy(divisor)
            .map(it -> new Root(it, Optional.empty()))
            .orElse(new Root(dividend, Optional.of(divisor))));
  }

  /** Does long division, and returns nothing if that leaves a remainder. */
  private Optional<Polynomial> dividedBy(Polynomial divisor) {
    Map.Entry<List<Integer>, Long> leading = divisor.coefficients.entrySet().iterator().next();
    Polynomial quotient = ZERO;
    Polynomial left = this;
    for (int steps = 0; !left.coefficients.isEmpty(); steps++) {
      Map.Entry<List<Integer>, Long> next = left.coefficients.entrySet().iterator().next();
      List<Integer> atoms = new ArrayList<>(next.getKey());
      if (steps > MOST_MONOMIALS
          || next.getValue() % leading.getValue() != 0
          || !leading.getKey().stream().allMatch(atoms::remove)) {
        return Optional.empty();
      }
      Polynomial part = monomial(atoms, next.getValue() / leading.getValue());
      quotient = quotient.plus(part);
      left = left.minus(part.times(divisor));
    }
    return Optional.of(quotient);
  }

  public IntList atoms() {
    return IntArrayList.toList(
        coefficients.keySet().stream().flatMap(List::stream).mapToInt(it -> it).distinct());
  }

  /** Writes what is subtracted last, so that nothing is cut off at 0 on natural numbers. */
  public String write(IntFunction<String> atomText) {
    List<String> added = new ArrayList<>();
    StringBuilder subtracted = new StringBuilder();
    coefficients.forEach(
        (atoms, coefficient) -> {
          List<String> factors = new ArrayList<>(atoms.stream().map(atomText::apply).toList());
          if (Math.abs(coefficient) != 1 || atoms.isEmpty()) {
            factors.add(0, Long.toString(Math.abs(coefficient)));
          }
          if (coefficient > 0) {
            added.add(String.join(" * ", factors));
          } else {
            subtracted.append(" - ").append(String.join(" * ", factors));
          }
        });
    return (added.isEmpty() ? "0" : String.join(" + ", added)) + subtracted;
  }

  public boolean isSquareOfAtom() {
    return atoms().size() == 1
        && coefficients.equals(
            monomial(List.of(atoms().getInt(0), atoms().getInt(0)), 1).coefficients);
  }
}
