package proxima.predict.closer;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.util.List;
import org.jspecify.annotations.Nullable;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;
import proxima.predict.logic.Connective;
import proxima.predict.logic.NumberType;

/** What is known in one case of a proof, and what follows from that without a further instance. */
final class Facts {
  private static final int MOST_DIFFERENCES = 12;

  final EGraph graph;
  private final Arithmetic arithmetic;
  private final TermReader reader;
  private final Term absurd;
  private @Nullable Proof contradiction;
  private @Nullable List<IntIntPair> differences;

  Facts(EGraph graph, Procedures procedures, TermReader reader, Work work) {
    this(graph, new Arithmetic(graph, procedures, reader, work), reader);
  }

  private Facts(EGraph graph, Arithmetic arithmetic, TermReader reader) {
    this.graph = graph;
    this.arithmetic = arithmetic;
    this.reader = reader;
    absurd = Term.call(reader.prelude("Logic:False"));
  }

  Facts copy() {
    EGraph other = graph.copy();
    return new Facts(other, arithmetic.copyFor(other), reader);
  }

  /** Returns false if the fact was known. */
  boolean assume(Proof.Fact fact, int generation) {
    Term statement = fact.statement();
    if (statement.is(Connective.FALSE)) {
      contradiction = contradiction == null ? fact : contradiction;
    } else if (statement.kind == Term.Kind.EQUATION) {
      int left = graph.add(statement.left(), generation);
      int right = graph.add(statement.right(), generation);
      if (graph.root(left) == graph.root(right)) {
        return false;
      }
      graph.merge(left, right, fact);
    } else {
      int node = graph.add(statement, generation);
      if (graph.fact(node) != null) {
        return false;
      }
      graph.setFact(node, fact);
    }
    NumberType numbers = NumberSymbols.compared(statement);
    if (numbers != null) {
      arithmetic.assume(fact, numbers);
    }
    return true;
  }

  /** Draws the consequences of what was assumed, and returns a proof of {@code False} if any. */
  @Nullable Proof propagate() {
    graph.rebuild();
    arithmetic.update();
    if (mergeArguments()) {
      graph.rebuild();
      arithmetic.update();
    }
    List<Term> clash = graph.clash();
    if (contradiction == null && !clash.isEmpty()) {
      contradiction = new Proof.Congruent(absurd, List.of(equal(clash.get(0), clash.get(1))));
    }
    return contradiction == null ? arithmetic.contradiction(absurd) : contradiction;
  }

  /** Asks arithmetic about the one argument in which two of the goal's calls differ. */
  private boolean mergeArguments() {
    if (differences == null) {
      differences =
          graph.loneDifferences(
              MOST_DIFFERENCES,
              it ->
                  it.kind == Term.Kind.CALL
                      && it.head.connective() == Connective.OTHER
                      && NumberSymbols.of(it.head) == null);
    }
    boolean hasMerged = false;
    for (IntIntPair pair : differences) {
      hasMerged |=
          graph.root(pair.leftInt()) != graph.root(pair.rightInt())
              && arithmetic.mergeIfEqual(pair.leftInt(), pair.rightInt());
    }
    return hasMerged;
  }

  private Proof equal(Term left, Term right) {
    return new Proof.Equal(reader.equation(left, right), graph);
  }

  private int root(Term term) {
    return graph.root(graph.nodeOf(term));
  }

  /** Proves a statement that is in the graph, if it can. */
  @Nullable Proof prove(Term statement) {
    Proof.Fact fact = graph.fact(graph.nodeOf(statement));
    if (statement.kind == Term.Kind.EQUATION && root(statement.left()) == root(statement.right())) {
      return new Proof.Equal(statement, graph);
    } else if (fact != null) {
      return fact.statement().isSame(statement) ? fact : new Proof.Known(statement, fact, graph);
    } else if (statement.is(Connective.AND) && statement.arity() == 2) {
      Proof left = prove(statement.left());
      Proof right = left == null ? null : prove(statement.right());
      return left == null || right == null
          ? null
          : new Proof.Introduced(statement, "split", List.of(left, right));
    } else if (statement.is(Connective.OR) && statement.arity() == 2) {
      Proof left = prove(statement.left());
      Proof side = left == null ? prove(statement.right()) : left;
      return side == null
          ? null
          : new Proof.Introduced(statement, left == null ? "right" : "left", List.of(side));
    } else if (statement.head.standardName().equals("True")) {
      return new Proof.Introduced(statement, "constructor", List.of());
    }
    boolean isInequality =
        statement.is(Connective.NOT) && statement.right().kind == Term.Kind.EQUATION;
    Proof distinct = isInequality ? distinct(statement) : null;
    NumberType numbers = NumberSymbols.compared(statement);
    return distinct != null || numbers == null ? distinct : arithmetic.prove(statement, numbers);
  }

  /** Two terms differ if their constructors do, or if that is known the other way round. */
  private @Nullable Proof distinct(Term inequality) {
    Term equation = inequality.right();
    Term left = graph.constructed(graph.nodeOf(equation.left()));
    Term right = graph.constructed(graph.nodeOf(equation.right()));
    if (left != null && right != null && left.head != right.head) {
      return new Proof.Congruent(
          inequality, List.of(equal(equation.left(), left), equal(equation.right(), right)));
    } else if (equation.arity() != 3) {
      return null;
    }
    Term turned = inequality.with(equation.with(Term.HOLE, equation.right(), equation.left()));
    Proof.Fact fact = graph.novelty(turned) > 0 ? null : graph.fact(graph.add(turned, 0));
    return fact == null
        ? null
        : new Proof.Congruent(inequality, List.of(new Proof.Known(turned, fact, graph)));
  }
}
