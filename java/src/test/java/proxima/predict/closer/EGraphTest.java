package proxima.predict.closer;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import proxima.coq.graph.Graph;
import proxima.predict.firstorder.Term;
import proxima.predict.firstorder.TermReader;
import proxima.predict.terms.Symbol;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.SymbolTable;

class EGraphTest {
  private final SymbolGraph symbols = new SymbolGraph(new Graph(), new SymbolTable());
  private final TermReader reader = new TermReader(symbols, Symbol.NONE, "Coq");

  private Term call(String name, Term... arguments) {
    return Term.call(symbols.symbol(name), arguments);
  }

  private Term constructed(String name, Term... arguments) {
    return Term.constructed(symbols.symbol(name), arguments);
  }

  private Term random(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(3)) {
      case 0 -> call("c" + random.nextInt(4));
      case 1 -> call("f", random(random, depth - 1));
      default -> call("g", random(random, depth - 1), random(random, depth - 1));
    };
  }

  private EGraph graph(List<Term> terms, List<Term> equations) {
    EGraph graph = new EGraph(true, new Work());
    terms.forEach(it -> graph.add(it, 0));
    for (Term equation : equations) {
      Proof.Fact fact =
          new Proof.Fact(equation, Clause.of("H", equation, reader).get(0), List.of(), List.of());
      graph.merge(graph.add(equation.left(), 0), graph.add(equation.right(), 0), fact);
    }
    graph.rebuild();
    return graph;
  }

  /** Applies symmetry, transitivity and congruence until nothing changes. */
  private static Map<Term, Term> bruteForce(List<Term> terms, List<Term> equations) {
    Map<Term, Term> classes = new HashMap<>();
    Stream.concat(terms.stream(), equations.stream())
        .forEach(term -> term.subterms().forEach(it -> classes.put(it, it)));
    equations.forEach(it -> join(classes, it.left(), it.right()));
    for (boolean isChanged = true; isChanged; ) {
      isChanged = false;
      for (Term one : classes.keySet()) {
        for (Term other : classes.keySet()) {
          isChanged |=
              one.hasHeadOf(other)
                  && IntStream.range(0, one.arity())
                      .allMatch(
                          i ->
                              Objects.equals(
                                  classes.get(one.argument(i)), classes.get(other.argument(i))))
                  && join(classes, one, other);
        }
      }
    }
    return classes;
  }

  private static boolean join(Map<Term, Term> classes, Term one, Term other) {
    Term gone = requireNonNull(classes.get(one));
    Term kept = requireNonNull(classes.get(other));
    classes.replaceAll((term, own) -> own.equals(gone) ? kept : own);
    return !gone.equals(kept);
  }

  @Property(seed = "1", tries = 150)
  void findsTheEqualitiesOfBruteForceAndExplainsEachWithEquationsThatSuffice(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> terms = Stream.generate(() -> random(random, 2)).limit(8).toList();
    List<Term> equations =
        Stream.generate(() -> reader.equation(random(random, 1), random(random, 1)))
            .limit(5)
            .toList();
    EGraph graph = graph(terms, equations);
    Map<Term, Term> classes = bruteForce(terms, equations);
    for (Term one : terms) {
      for (Term other : terms) {
        assertEquals(
            Objects.equals(classes.get(one), classes.get(other)), graph.areEqual(one, other));
        if (graph.areEqual(one, other)) {
          List<Term> used = graph.explain(one, other).stream().map(Proof::statement).toList();
          assertTrue(graph(List.of(one, other), used).areEqual(one, other));
        }
      }
    }
  }

  @Test
  void constructorsAreInjectiveAndDistinct() {
    Term x = call("x");
    Term first = reader.equation(x, constructed("Some", call("a")));
    Term second = reader.equation(x, constructed("Some", call("b")));
    EGraph graph = graph(List.of(), List.of(first, reader.equation(call("c"), call("d")), second));
    assertEquals(2, graph.explain(call("a"), call("b")).size());
    assertEquals(List.of(), graph.clash());
    assertEquals(
        Set.of(first.right(), constructed("None")),
        Set.copyOf(
            graph(List.of(), List.of(first, reader.equation(constructed("None"), x))).clash()));
  }

  @Test
  void aCopyKeepsItsMergesToItself() {
    Term equation = reader.equation(call("a"), call("b"));
    EGraph graph = graph(List.of(call("f", call("a")), call("f", call("b"))), List.of());
    EGraph copy = graph.copy();
    copy.merge(
        copy.nodeOf(call("a")),
        copy.nodeOf(call("b")),
        new Proof.Fact(equation, Clause.of("H", equation, reader).get(0), List.of(), List.of()));
    copy.rebuild();
    assertTrue(copy.areEqual(call("f", call("a")), call("f", call("b"))));
    assertFalse(graph.areEqual(call("f", call("a")), call("f", call("b"))));
  }

  @Test
  void aPatternMatchesThroughEqualities() {
    Term pattern = call("g", call("f", Term.variable(0)), Term.variable(0));
    List<Term> terms = List.of(call("g", call("a"), call("b")), call("g", call("a"), call("c")));
    EGraph graph = graph(terms, List.of(reader.equation(call("a"), call("f", call("b")))));
    List<Term> found = new ArrayList<>();
    new EMatcher(graph, new Work())
        .match(
            List.of(new Trigger.Part(pattern, false)),
            1,
            (values, generation) -> found.add(graph.term(values[0])));
    assertEquals(List.of(call("b")), found);
  }
}
