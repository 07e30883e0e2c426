package proxima.predict.firstorder;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import proxima.coq.graph.Graph;
import proxima.coq.wire.Wire.Label;
import proxima.predict.logic.Connective;
import proxima.predict.terms.Constructor;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;

/** Reads nodes as {@link Term}s, for one search. */
public final class TermReader {
  private static final int MOST_VISITS = 3000;
  private static final int DEEPEST = 300;
  private static final int MOST_PARAMETERS = 4;

  private final SymbolGraph goals;
  private final Symbol setoid;
  private final String prelude;
  private final Map<Symbol, Long> holes = new HashMap<>();
  private final Int2ObjectOpenHashMap<Term> ofGoals = new Int2ObjectOpenHashMap<>();
  private final Map<Term, Integer> nodes = new HashMap<>();
  private int visits;

  /**
   * {@code setoid} is a relation that counts as an equality too, or {@link Symbol#NONE}. {@code
   * prelude} is the package that the release has its logic in.
   */
  public TermReader(SymbolGraph goals, Symbol setoid, String prelude) {
    this.prelude = prelude;
    this.goals = goals;
    this.setoid = setoid;
  }

  /** Reads a closed term of the goals. */
  public Term read(int node) {
    return read(goals, node, List.of());
  }

  /** Reads a term under binders, which stand for these terms, from the outermost. */
  public Term read(SymbolGraph terms, int node, List<Term> bound) {
    visits = 0;
    return read(terms, node, bound, 0);
  }

  /** Returns the node of the goals that was last read as this term, or -1. */
  public int nodeOf(Term term) {
    return nodes.getOrDefault(term, -1);
  }

  private Term read(SymbolGraph terms, int node, List<Term> bound, int depth) {
    if (terms != goals || !terms.graph().isClosed(node)) {
      return readAnew(terms, node, bound, depth);
    }
    Term term = ofGoals.get(node);
    if (term == null) {
      term = readAnew(terms, node, bound, depth);
      ofGoals.put(node, term);
    }
    nodes.put(term, node);
    return term;
  }

  private Term readAnew(SymbolGraph terms, int node, List<Term> bound, int depth) {
    Graph graph = terms.graph();
    Term term =
        ++visits > MOST_VISITS || depth > DEEPEST ? null : takeApart(terms, node, bound, depth + 1);
    if (term != null && (term.isReadable() || !graph.isClosed(node))) {
      return term;
    }
    return graph.isClosed(node) ? opaque(terms, node, depth + 1) : Term.UNREADABLE;
  }

  private Term opaque(SymbolGraph terms, int node, int depth) {
    List<Term> parameters = new ArrayList<>();
    int body = node;
    while (terms.graph().label(body) == Label.LAMBDA && parameters.size() < MOST_PARAMETERS) {
      parameters.add(Term.variable(parameters.size()));
      body = terms.graph().child(body, 1);
    }
    Term value =
        body == node || depth > DEEPEST ? Term.UNREADABLE : read(terms, body, parameters, depth);
    int hash = terms.hash(node) | 1;
    return value.isReadable()
        ? Term.function(hash, parameters.size(), value)
        : Term.leaf(Term.Kind.OPAQUE, hash);
  }

  private @Nullable Term takeApart(SymbolGraph terms, int node, List<Term> bound, int depth) {
    Graph graph = terms.graph();
    int head = graph.head(node);
    return switch (graph.label(head)) {
      case CAST -> head == node ? read(terms, graph.child(node, 0), bound, depth) : null;
      case BOUND -> {
        int place = bound.size() - graph.payload(head);
        yield place < 0 ? null : applied(bound.get(place), terms, node, bound, depth);
      }
      case PRODUCT -> negation(terms, node, bound, depth);
      case CONSTRUCTOR -> applied(Term.constructed(terms.head(node)), terms, node, bound, depth);
      case CONSTANT, INDUCTIVE, VARIABLE -> named(terms, node, bound, depth);
      default -> null;
    };
  }

  private Term applied(Term function, SymbolGraph terms, int node, List<Term> bound, int depth) {
    Term[] arguments = new Term[terms.arguments(node)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          isHole(function.head, function.arity() + i)
              ? Term.HOLE
              : read(terms, terms.graph().child(node, i + 1), bound, depth);
    }
    return function.appliedTo(arguments);
  }

  private @Nullable Term negation(SymbolGraph terms, int product, List<Term> bound, int depth) {
    Symbol result = terms.head(terms.graph().child(product, 1));
    return result.connective() == Connective.FALSE
        ? Term.call(
            prelude("Logic:not"), read(terms, terms.graph().child(product, 0), bound, depth))
        : null;
  }

  private @Nullable Term named(SymbolGraph terms, int node, List<Term> bound, int depth) {
    Symbol head = terms.head(node);
    int arity = terms.arguments(node);
    if (head.connective() == Connective.EXISTS) {
      return arity == 2 ? existential(terms, node, bound, depth) : null;
    }
    Term call = applied(Term.call(head), terms, node, bound, depth);
    if (head.connective() == Connective.IS_TRUE && arity == 1) {
      return equation(call.right(), Term.constructed(prelude("Datatypes:true")));
    }
    boolean isEquality = head.connective() == Connective.EQUALS && arity == 3;
    if (isEquality || (head == setoid && arity >= 2)) {
      Symbol type = isEquality ? terms.head(terms.graph().child(node, 1)) : Symbol.NONE;
      Term[] all = new Term[arity];
      Arrays.setAll(all, call::argument);
      return new Term(Term.Kind.EQUATION, head, 0, type, all);
    }
    return call;
  }

  private @Nullable Term existential(SymbolGraph terms, int node, List<Term> bound, int depth) {
    int predicate = terms.fromEnd(node, 0);
    if (terms.graph().label(predicate) != Label.LAMBDA || bound.size() >= Term.MOST_VARIABLES) {
      return null;
    }
    List<Term> inner = new ArrayList<>(bound);
    inner.add(Term.variable(bound.size()));
    Term[] body = {read(terms, terms.graph().child(predicate, 1), inner, depth)};
    return new Term(Term.Kind.EXISTS, terms.head(node), bound.size(), Symbol.NONE, body);
  }

  /** Returns a symbol of the prelude, by a name such as {@code Logic:not}. */
  public Symbol prelude(String name) {
    return goals.symbol(prelude + ".Init." + name);
  }

  /** Returns the variable of this name. */
  public Term local(String name) {
    return Term.call(goals.symbol(name));
  }

  public Term equation(Term left, Term right) {
    Term[] arguments = {Term.HOLE, left, right};
    return new Term(Term.Kind.EQUATION, prelude("Logic:eq"), 0, Symbol.NONE, arguments);
  }

  /** Returns whether an argument is a type or a structure, which Coq can infer from the others. */
  public boolean isHole(Symbol function, int argument) {
    return function.isDependent(argument)
        && (holes.computeIfAbsent(function, TermReader::holesOf) >>> argument & 1) != 0;
  }

  private static long holesOf(Symbol function) {
    Symbol.Definition definition = requireNonNull(function.definition());
    SymbolGraph terms = definition.terms();
    Graph graph = terms.graph();
    long holes = 0;
    int rest = definition.type();
    for (int i = 0; i < Long.SIZE && graph.label(rest) == Label.PRODUCT; i++) {
      int type = graph.child(rest, 0);
      boolean isHole = graph.isSortOfData(graph.conclusion(type)) || isStructure(terms.head(type));
      holes |= isHole ? 1L << i : 0;
      rest = graph.child(rest, 1);
    }
    return holes;
  }

  /** A structure is a record with a field that is a type. */
  private static boolean isStructure(Symbol type) {
    if (type.constructors().size() != 1) {
      return false;
    }
    Constructor pack = type.constructors().get(0);
    return pack.fields().intStream().anyMatch(pack.terms().graph()::isSortOfData);
  }
}
