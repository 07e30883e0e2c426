package proxima.predict.closer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import proxima.predict.closer.FourierMotzkin.Relation;
import proxima.predict.closer.NumberSymbols.Role;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;
import proxima.predict.logic.Polynomial;

/**
 * Foresees what {@code lia} and {@code lra} conclude from the facts on numbers, and from which of
 * them. A product of unknowns is one more unknown.
 */
final class Arithmetic {
  /** A sum and how it compares with 0. A law that the procedures know has no premises. */
  private record Constraint(Polynomial sum, Relation relation, List<Proof> premises) {}

  private record Quantity(NumberType type, Polynomial sum) {}

  /** If {@code unless} cannot hold, {@code then} does. */
  private record Piece(NumberType type, Constraint unless, Constraint then) {}

  /** The origins of a row must fit in a long. */
  private static final int MOST_CONSTRAINTS = 60;

  /** Most conditions of instances do not hold, and showing that from all the facts is slow. */
  private static final int MOST_FOR_CONDITION = 14;

  private final EGraph graph;
  private final Procedures procedures;
  private final TermReader reader;
  private final Work work;

  /** This has the nodes that are known to be numbers. A polynomial's atoms are nodes too. */
  private final Map<Integer, Quantity> numbers = new LinkedHashMap<>();

  private final Map<Quantity, Integer> firstOfEach = new HashMap<>();
  private final List<Constraint> onIntegers = new ArrayList<>();
  private final List<Constraint> onReals = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();

  /** This has the nodes that a constraint already ties to an older number of their class. */
  private final BitSet tied = new BitSet();

  /** This has the statements that have not followed, each with the version at which it did not. */
  private final Map<Term, Integer> unproved = new HashMap<>();

  private int nodesSeen;

  Arithmetic(EGraph graph, Procedures procedures, TermReader reader, Work work) {
    this.graph = graph;
    this.procedures = procedures;
    this.reader = reader;
    this.work = work;
  }

  Arithmetic copyFor(EGraph other) {
    Arithmetic copy = new Arithmetic(other, procedures, reader, work);
    copy.numbers.putAll(numbers);
    copy.firstOfEach.putAll(firstOfEach);
    copy.onIntegers.addAll(onIntegers);
    copy.onReals.addAll(onReals);
    copy.pieces.addAll(pieces);
    copy.tied.or(tied);
    copy.nodesSeen = nodesSeen;
    return copy;
  }

  private List<Constraint> constraints(NumberType type) {
    return type == NumberType.REAL ? onReals : onIntegers;
  }

  /** Takes in a fact that compares numbers. An equation has already merged its sides. */
  void assume(Proof.Fact fact, NumberType type) {
    Term statement = fact.statement();
    boolean isNegated = statement.is(Connective.NOT);
    Term comparison = isNegated ? statement.right() : statement;
    if (comparison.kind == Term.Kind.EQUATION) {
      difference(comparison, type);
    } else {
      constraints(type).add(order(comparison, isNegated, type, List.of(fact)));
    }
  }

  private Polynomial difference(Term comparison, NumberType type) {
    return sum(comparison.right(), type).minus(sum(comparison.left(), type));
  }

  private Constraint order(Term order, boolean isNegated, NumberType type, List<Proof> premises) {
    Role role = requireNonNull(NumberSymbols.of(order.head)).role();
    boolean ascends = (role == Role.AT_MOST || role == Role.BELOW) != isNegated;
    boolean isStrict = (role == Role.BELOW || role == Role.ABOVE) != isNegated;
    Polynomial rise = difference(order, type);
    return new Constraint(
        ascends ? rise : rise.negated(),
        isStrict ? Relation.POSITIVE : Relation.AT_LEAST_ZERO,
        premises);
  }

  /** Reads a term that is in the graph. */
  private Polynomial sum(Term term, NumberType type) {
    int node = graph.nodeOf(term);
    Quantity known = numbers.get(node);
    if (known == null) {
      work.spend(12);
      known = new Quantity(type, read(term, node, type));
      numbers.put(node, known);
    }
    return known.sum;
  }

  private Polynomial read(Term term, int node, NumberType type) {
    NumberSymbols.Meaning meaning = NumberSymbols.of(term.head);
    Role role = meaning == null ? Role.TYPE : meaning.role();
    boolean convertsUnknown =
        term.arity() == 1
            && !term.right().isValue
            && !Set.of("S", "Z.opp", "Z.succ", "RbaseSymbolsImpl.Ropp")
                .contains(term.head.standardName());
    if (term.isValue
        ? Polynomial.isArithmetic(term.head.name())
        : role == Role.RING && !convertsUnknown) {
      List<Polynomial> operands = new ArrayList<>();
      for (int i = 0; i < term.arity(); i++) {
        Term operand = term.argument(i);
        operands.add(operand.isValue ? read(operand, node, type) : sum(operand, type));
      }
      return Polynomial.ofOperation(term.head.name(), operands).orElse(Polynomial.atom(node));
    } else if (role == Role.OF_NAT && term.arity() == 1) {
      return sum(term.right(), NumberType.NAT);
    }
    Polynomial atom = Polynomial.atom(node);
    if (type == NumberType.NAT) {
      onIntegers.add(law(atom, Relation.AT_LEAST_ZERO));
    }
    if (term.arity() == 2
        && (role == Role.MAX || role == Role.MIN || role == Role.TRUNCATED_MINUS)) {
      addPieces(role, atom, sum(term.left(), type), sum(term.right(), type), type);
    }
    return atom;
  }

  /** Each of these operations is the greater or the lesser of two sums. */
  private void addPieces(Role role, Polynomial atom, Polynomial a, Polynomial b, NumberType type) {
    boolean isMinus = role == Role.TRUNCATED_MINUS;
    List<Polynomial> choices = isMinus ? List.of(a.minus(b), a.minus(a)) : List.of(a, b);
    for (int i = 0; i < 2; i++) {
      Polynomial own = choices.get(i);
      Polynomial excess = role == Role.MIN ? own.minus(atom) : atom.minus(own);
      Polynomial lead = choices.get(1 - i).minus(own);
      onIntegers.add(law(excess, Relation.AT_LEAST_ZERO));
      pieces.add(
          new Piece(
              type,
              law(role == Role.MIN ? lead.negated() : lead, Relation.POSITIVE),
              law(excess, Relation.ZERO)));
    }
    if (isMinus) {
      onIntegers.add(law(a.minus(atom), Relation.AT_LEAST_ZERO));
    }
  }

  private static Constraint law(Polynomial sum, Relation relation) {
    return new Constraint(sum, relation, List.of());
  }

  /** Merges new terms that are one polynomial, and states that numbers in one class are equal. */
  void update() {
    for (; nodesSeen < graph.size(); nodesSeen++) {
      Term term = graph.term(nodesSeen);
      NumberSymbols.Meaning meaning = NumberSymbols.of(term.head);
      if (meaning != null && meaning.role() == Role.RING && !term.isValue && term.arity() > 0) {
        mergeWithSame(nodesSeen, new Quantity(meaning.type(), sum(term, meaning.type())));
      }
    }
    graph.rebuild();
    Map<Integer, Integer> oldest = new HashMap<>();
    work.spend(numbers.size());
    numbers.forEach(
        (node, number) -> {
          Integer first = oldest.putIfAbsent(graph.root(node), node);
          if (first != null && !tied.get(node)) {
            tied.set(node);
            Polynomial gap = number.sum.minus(requireNonNull(numbers.get(first)).sum);
            Proof why = new Proof.Equal(equation(first, node), graph);
            if (!gap.coefficients().isEmpty()) {
              constraints(number.type).add(new Constraint(gap, Relation.ZERO, List.of(why)));
            }
          }
        });
    pieces.removeIf(this::decide);
  }

  private Term equation(int left, int right) {
    return reader.equation(graph.term(left), graph.term(right));
  }

  private void mergeWithSame(int node, Quantity number) {
    String tactic = procedures.forPolynomials(number.type);
    for (int atom : number.sum.atoms()) {
      firstOfEach.putIfAbsent(new Quantity(number.type, Polynomial.atom(atom)), atom);
    }
    Integer same = firstOfEach.putIfAbsent(number, node);
    if (same != null && !tactic.isEmpty()) {
      Term statement = equation(node, same);
      graph.merge(
          node, same, Proof.Fact.ofArithmetic(new Proof.Decided(statement, tactic, List.of())));
    }
  }

  private boolean decide(Piece piece) {
    List<Proof> premises = refute(piece.unless, piece.type, MOST_FOR_CONDITION);
    if (premises != null) {
      onIntegers.add(new Constraint(piece.then.sum, piece.then.relation, premises));
    }
    return premises != null;
  }

  /** Merges two nodes if they are numbers that the facts make equal, and returns whether it has. */
  boolean mergeIfEqual(int one, int other) {
    Quantity known = numbers.getOrDefault(one, numbers.get(other));
    Proof proof = known == null ? null : prove(equation(one, other), known.type);
    if (proof != null) {
      graph.merge(one, other, Proof.Fact.ofArithmetic(proof));
    }
    return proof != null;
  }

  /** Proves a comparison that is in the graph, if it can. */
  @Nullable Proof prove(Term statement, NumberType type) {
    String procedure = procedures.linear(type);
    boolean isNegated = statement.is(Connective.NOT);
    Term comparison = isNegated ? statement.right() : statement;
    if (procedure.isEmpty()) {
      return null;
    }
    Polynomial rise = difference(comparison, type);
    Integer before = unproved.put(statement, constraints(type).size());
    if (before != null && before == constraints(type).size()) {
      return null;
    }
    List<Constraint> denials =
        comparison.kind != Term.Kind.EQUATION
            ? List.of(order(comparison, !isNegated, type, List.of()))
            : isNegated
                ? List.of(law(rise, Relation.ZERO))
                : List.of(law(rise, Relation.POSITIVE), law(rise.negated(), Relation.POSITIVE));
    int node = graph.nodeOf(statement);
    int most = node >= 0 && graph.generation(node) == 0 ? MOST_CONSTRAINTS : MOST_FOR_CONDITION;
    List<Proof> all = new ArrayList<>();
    for (Constraint denial : denials) {
      List<Proof> premises = refute(denial, type, most);
      if (premises == null) {
        return null;
      }
      all.addAll(premises);
    }
    unproved.remove(statement);
    return new Proof.Decided(statement, procedure, all);
  }

  /** Returns a proof of {@code absurd} if the facts contradict each other. */
  @Nullable Proof contradiction(Term absurd) {
    for (NumberType type : List.of(NumberType.Z, NumberType.REAL)) {
      List<Constraint> all = constraints(type);
      List<Proof> premises =
          procedures.linear(type).isEmpty()
              ? null
              : refute(all.subList(0, Math.min(all.size(), MOST_CONSTRAINTS)), type);
      if (premises != null) {
        return new Proof.Decided(absurd, procedures.linear(type), premises);
      }
    }
    return null;
  }

  /** Returns the facts that contradict a constraint, from those that share unknowns with it. */
  private @Nullable List<Proof> refute(Constraint denial, NumberType type, int most) {
    List<Constraint> near = new ArrayList<>(List.of(denial));
    Set<List<Integer>> unknowns = new HashSet<>(denial.sum.coefficients().keySet());
    List<Constraint> others = new ArrayList<>(constraints(type));
    for (int before = 0; before < near.size() && near.size() < most; ) {
      before = near.size();
      unknowns.remove(List.<Integer>of());
      work.spend(others.size());
      others.removeIf(
          it ->
              near.size() < most
                  && !Collections.disjoint(unknowns, it.sum.coefficients().keySet())
                  && near.add(it));
      near.subList(before, near.size())
          .forEach(it -> unknowns.addAll(it.sum.coefficients().keySet()));
      // Elimination may give up on many constraints where the nearest would have been enough.
      List<Proof> premises = near.size() > before || before == 1 ? refute(near, type) : null;
      if (premises != null) {
        return premises;
      }
    }
    return null;
  }

  private @Nullable List<Proof> refute(List<Constraint> given, NumberType type) {
    Map<List<Integer>, Integer> columns = new HashMap<>();
    for (Constraint constraint : given) {
      for (List<Integer> unknown : constraint.sum.coefficients().keySet()) {
        if (!unknown.isEmpty()) {
          columns.putIfAbsent(unknown, columns.size());
        }
      }
    }
    List<FourierMotzkin.Row> rows = new ArrayList<>();
    for (Constraint constraint : given) {
      long[] factors = new long[columns.size() + 1];
      constraint
          .sum
          .coefficients()
          .forEach(
              (unknown, factor) -> factors[columns.getOrDefault(unknown, columns.size())] = factor);
      rows.add(new FourierMotzkin.Row(factors, constraint.relation, 1L << rows.size()));
    }
    work.spend(4 * rows.size());
    long origins = FourierMotzkin.refute(rows, type != NumberType.REAL, work);
    // Equations are used up first, so the contradiction may name some that it can do without.
    for (long untried = origins; untried != 0; untried &= (untried - 1) & origins) {
      long others = origins & ~Long.lowestOneBit(untried);
      if (!given.get(Long.numberOfTrailingZeros(untried)).premises.isEmpty()) {
        List<FourierMotzkin.Row> fewer =
            rows.stream().filter(it -> (it.origins() & others) != 0).toList();
        long smaller = FourierMotzkin.refute(fewer, type != NumberType.REAL, work);
        origins = smaller == 0 ? origins : smaller;
      }
    }
    List<Proof> premises = new ArrayList<>();
    for (long left = origins; left != 0; left &= left - 1) {
      premises.addAll(given.get(Long.numberOfTrailingZeros(left)).premises);
    }
    return origins == 0 ? null : premises;
  }
}
