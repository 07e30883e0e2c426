package proxima.predict.closer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;
import proxima.predict.logic.Connective;
import proxima.predict.logic.Theories;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.TermSource;

/**
 * Turns a function's definition into equations, one for each way through its matches on variables.
 * Such a way for {@code app} gives {@code (x :: l) ++ m = x :: l ++ m}.
 */
final class Definitions {
  private static final int MOST_EQUATIONS = 24;
  private static final double COST = 0.3;

  private final TermSource source;
  private final TermReader reader;
  private final Map<Symbol, List<Clause>> known = new HashMap<>();

  Definitions(TermSource source, TermReader reader) {
    this.source = source;
    this.reader = reader;
  }

  List<Clause> of(Symbol function) {
    return known.computeIfAbsent(function, this::read);
  }

  /** Arithmetic has better lemmas than its definitions, and so has what another package wraps. */
  private List<Clause> read(Symbol function) {
    Symbol.Definition definition = function.definition();
    if (definition == null
        || !function.mayUnfold()
        || function.isType()
        || function.connective() != Connective.OTHER
        || Theories.isOnNumbers(function.name())
        || (function.inspectedArgument() < 0 && !source.isInPackage(function.name()))) {
      return List.of();
    }
    Walk walk = new Walk(function, definition.terms());
    walk.visit(definition.value(), Term.call(function), List.of());
    return walk.equations;
  }

  private final class Walk {
    private final Symbol function;
    private final SymbolGraph terms;
    private final Graph graph;
    private final List<Clause> equations = new ArrayList<>();

    Walk(Symbol function, SymbolGraph terms) {
      this.function = function;
      this.terms = terms;
      graph = terms.graph();
    }

    /** The node is the value of {@code call}, where its binders stand for {@code bound}. */
    void visit(int node, Term call, List<Term> bound) {
      if (equations.size() >= MOST_EQUATIONS || bound.size() > Term.MOST_VARIABLES / 2) {
        return;
      }
      switch (graph.label(node)) {
        case LAMBDA -> {
          Term parameter =
              reader.isHole(function, call.arity()) ? Term.HOLE : Term.variable(bound.size());
          visit(graph.child(node, 1), call.appliedTo(parameter), plus(bound, parameter));
        }
        case FIX -> {
          if (graph.arity(node) == 1) {
            visit(graph.child(graph.child(node, 0), 1), call, plus(bound, call));
          }
        }
        case LET_IN ->
            visit(
                graph.child(node, 2),
                call,
                plus(bound, reader.read(terms, graph.child(node, 1), bound)));
        case CASES -> visitBranches(node, call, bound);
        default -> add(call, reader.read(terms, node, bound));
      }
    }

    private void visitBranches(int match, Term call, List<Term> bound) {
      Term inspected = reader.read(terms, graph.child(match, 1), bound);
      Term type = reader.read(terms, graph.child(match, 0), bound);
      List<Constructor> constructors = type.head.constructors();
      if (inspected.kind != Term.Kind.VARIABLE
          || !inspected.isReadable()
          || constructors.size() != graph.arity(match) - 3) {
        return;
      }
      for (int i = 0; i < constructors.size(); i++) {
        Term value = Term.constructed(terms.symbol(constructors.get(i).name()));
        for (int parameter = 0; parameter < type.arity(); parameter++) {
          value =
              value.appliedTo(
                  reader.isHole(value.head, parameter) ? Term.HOLE : type.argument(parameter));
        }
        List<Term> inner = new ArrayList<>(bound);
        int body = graph.child(match, 3 + i);
        for (;
            graph.label(body) == Label.PATTERN && inner.size() < Term.MOST_VARIABLES;
            body = graph.child(body, 0)) {
          inner.add(
              reader.isHole(value.head, value.arity()) ? Term.HOLE : Term.variable(inner.size()));
          value = value.appliedTo(inner.get(inner.size() - 1));
        }
        Term refined = value;
        inner.replaceAll(it -> it.replace(inspected, refined));
        visit(body, call.replace(inspected, refined), inner);
      }
    }

    private void add(Term call, Term value) {
      if (call.isReadable() && value.isReadable() && value.kind != Term.Kind.OPAQUE) {
        Clause.Source origin = new Clause.Source(function.name(), 0, 0, COST);
        equations.add(
            new Clause(origin, Clause.Use.COMPUTATION, List.of(), reader.equation(call, value)));
      }
    }
  }

  private static List<Term> plus(List<Term> terms, Term last) {
    List<Term> more = new ArrayList<>(terms);
    more.add(last);
    return more;
  }
}
