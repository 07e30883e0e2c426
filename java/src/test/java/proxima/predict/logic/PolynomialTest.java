package proxima.predict.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import proxima.coq.graph.Graph;
import proxima.coq.graph.TermBuilder;
import proxima.coq.wire.Wire.Label;

class PolynomialTest {
  private static final String INTEGERS = "Coq.ZArith.BinInt:Z.";

  private static int operation(TermBuilder terms, String name, int left, int right) {
    return terms.node(
        Label.APPLICATION, 0, terms.named(Label.CONSTANT, INTEGERS + name), left, right);
  }

  private static int random(TermBuilder terms, Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return terms.variable(random.nextBoolean() ? "a" : "b");
    }
    return operation(
        terms,
        List.of("add", "sub", "mul").get(random.nextInt(3)),
        random(terms, random, depth - 1),
        random(terms, random, depth - 1));
  }

  private static long evaluate(Graph graph, int term) {
    if (graph.label(term) == Label.VARIABLE) {
      return graph.text(term).equals("a") ? 5 : -3;
    }
    long left = evaluate(graph, graph.child(term, 1));
    long right = evaluate(graph, graph.child(term, 2));
    String name = graph.text(graph.head(term));
    return name.endsWith("add") ? left + right : name.endsWith("sub") ? left - right : left * right;
  }

  @Property(seed = "1", tries = 200)
  void hasTheValueOfItsTerm(@ForAll long seed) {
    TermBuilder terms = new TermBuilder();
    int term = random(terms, new Random(seed), 3);
    long sum = 0;
    for (Map.Entry<List<Integer>, Long> monomial :
        Polynomial.of(terms.graph(), term, Map.of()).coefficients().entrySet()) {
      sum +=
          monomial.getKey().stream()
              .mapToLong(atom -> evaluate(terms.graph(), atom))
              .reduce(monomial.getValue(), (a, b) -> a * b);
    }
    assertEquals(evaluate(terms.graph(), term), sum);
  }

  @Property(seed = "1", tries = 200)
  void solvesAProductForItsOtherFactor(@ForAll long seed) {
    TermBuilder terms = new TermBuilder();
    Random random = new Random(seed);
    int known = operation(terms, "add", terms.variable("c"), random(terms, random, 1));
    int other = random(terms, random, 2);
    int unknown = terms.variable("x");
    int difference =
        operation(
            terms,
            "sub",
            operation(terms, "mul", known, other),
            operation(terms, "mul", unknown, known));
    Polynomial.Root root =
        Polynomial.of(terms.graph(), difference, Map.of()).solveFor(unknown).orElseThrow();
    assertEquals(
        new Polynomial.Root(Polynomial.of(terms.graph(), other, Map.of()), Optional.empty()), root);
  }
}
