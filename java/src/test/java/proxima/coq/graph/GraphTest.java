package proxima.coq.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import proxima.coq.wire.MalformedMessageException;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;

class GraphTest {
  private final TermBuilder terms = new TermBuilder();

  @Property(seed = "1", tries = 300)
  void everyVariablePointsToItsBinder(@ForAll long seed) {
    TermBuilder fresh = new TermBuilder();
    int root = fresh.random(new Random(seed), 4, 0, List.of());
    Graph graph = fresh.graph();
    checkBinders(graph, new Subgraph(graph, root, 100_000), 0, List.of());
  }

  /** Walks the term as a tree, with its binders on a stack. */
  private static void checkBinders(Graph graph, Subgraph term, int vertex, List<Integer> binders) {
    int node = term.node(vertex);
    Label label = graph.label(node);
    if (label == Label.BOUND) {
      assertEquals(binders.get(binders.size() - graph.payload(node)), term.binder(vertex));
    }
    List<Integer> inner = new ArrayList<>(binders);
    for (int i = 0; i < graph.arity(node); i++) {
      assertEquals(graph.child(node, i), term.node(term.child(vertex, i)));
      if (label == Label.FIX) {
        inner.add(term.child(vertex, i));
      }
    }
    for (int i = 0; i < graph.arity(node); i++) {
      int child = term.child(vertex, i);
      if (label == Label.FIX) {
        checkBinders(graph, term, term.child(child, 0), binders);
        checkBinders(graph, term, term.child(child, 1), inner);
      } else {
        if (i == 1 && (label == Label.PRODUCT || label == Label.LAMBDA)) {
          inner.add(vertex);
        }
        checkBinders(graph, term, child, inner);
      }
    }
  }

  @Property(seed = "2", tries = 200)
  void pruningKeepsTheVerticesNearestTheRoot(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int limit) {
    TermBuilder fresh = new TermBuilder();
    int root = fresh.random(new Random(seed), 5, 0, List.of());
    Subgraph whole = new Subgraph(fresh.graph(), root, 100_000);
    Subgraph pruned = new Subgraph(fresh.graph(), root, limit);
    assertEquals(Math.min(limit, whole.size()), pruned.size());
    for (int vertex = 0; vertex < pruned.size(); vertex++) {
      assertEquals(whole.node(vertex), pruned.node(vertex));
    }
  }

  @Property(seed = "3", tries = 200)
  void aShapeIgnoresNamesAndNothingElse(@ForAll long seed) {
    TermBuilder fresh = new TermBuilder();
    int first = randomGoal(fresh, seed, List.of("a", "b"), "P");
    int renamed = randomGoal(fresh, seed, List.of("x", "a"), "P");
    int other = randomGoal(fresh, seed, List.of("a", "b"), "Q");
    GoalShapes shapes = new GoalShapes(fresh.graph());
    assertNotEquals(first, renamed);
    assertEquals(shapes.of(first), shapes.of(renamed));
    assertNotEquals(shapes.of(first), shapes.of(other));
  }

  private static int randomGoal(
      TermBuilder terms, long seed, List<String> names, String predicate) {
    Random random = new Random(seed);
    int first = terms.hypothesis(names.get(0), terms.constant("nat"));
    int second = terms.hypothesis(names.get(1), terms.random(random, 2, 0, names.subList(0, 1)));
    return terms.goal(terms.apply(predicate, terms.random(random, 3, 0, names)), first, second);
  }

  @Example
  void aShapeTellsTwoVariablesOfOneTypeApart() {
    int x = terms.hypothesis("x", terms.constant("nat"));
    int y = terms.hypothesis("y", terms.constant("nat"));
    int less = terms.goal(terms.apply("lt", terms.variable("x"), terms.variable("y")), x, y);
    int more = terms.goal(terms.apply("lt", terms.variable("y"), terms.variable("x")), x, y);
    GoalShapes shapes = new GoalShapes(terms.graph());
    assertNotEquals(shapes.of(less), shapes.of(more));
  }

  @Example
  void aVariablePointsToItsHypothesis() {
    int goal = terms.goal(terms.variable("P"), terms.hypothesis("P", terms.node(Label.PROP, 0)));
    Subgraph whole = new Subgraph(terms.graph(), goal, 10);
    assertEquals(whole.child(0, 1), whole.binder(whole.child(0, 0)));
  }

  @Example
  void aDeepSharedTermCostsItsGraphAndNoStack() {
    int term = terms.node(Label.BOUND, 1);
    for (int i = 0; i < 100_000; i++) {
      term = terms.apply("pair", term, term);
    }
    int function = terms.node(Label.LAMBDA, 0, terms.constant("nat"), term);
    int goal = terms.goal(function);
    int other = terms.goal(terms.apply("id", function));
    Graph graph = terms.graph();
    assertEquals(100_004, new Subgraph(graph, function, Integer.MAX_VALUE).size());
    assertNotEquals(new GoalShapes(graph).of(goal), new GoalShapes(graph).of(other));
  }

  @Example
  void aStructuralHashIgnoresNamesAndSeesThroughDependencies() {
    List<Integer> clusters =
        List.of(
            define("one", terms.named(Label.INTEGER, "1")),
            define("uno", terms.named(Label.INTEGER, "1")),
            define("two", terms.named(Label.INTEGER, "2")),
            define("useOne", terms.constant("one")),
            define("useUno", terms.constant("uno")),
            define("useTwo", terms.constant("two")));
    Map<String, Long> hashes = hashes(clusters);
    assertEquals(hashes.get("Lib:useOne"), hashes.get("Lib:useUno"));
    assertNotEquals(hashes.get("Lib:useOne"), hashes.get("Lib:useTwo"));
  }

  @Example
  void axiomsOfOneTypeDifferByTheirLastNames() {
    List<Integer> clusters = new ArrayList<>();
    for (String name : List.of("Lib:plus", "Lib:times", "Other:M.plus")) {
      int axiom = terms.named(Label.DEFINE_AXIOM, name, terms.node(Label.SET, 0));
      clusters.add(terms.node(Label.CLUSTER, 0, axiom));
    }
    Map<String, Long> hashes = hashes(clusters);
    assertNotEquals(hashes.get("Lib:plus"), hashes.get("Lib:times"));
    assertEquals(hashes.get("Lib:plus"), hashes.get("Other:M.plus"));
  }

  private Map<String, Long> hashes(List<Integer> clusters) {
    Map<String, Long> hashes = new HashMap<>();
    DefinitionHasher definitions =
        new DefinitionHasher(terms.graph(), name -> hashes.getOrDefault(name, 0L));
    for (int cluster : clusters) {
      hashes.put(definitions.name(cluster, 0), definitions.hashes(cluster)[0]);
    }
    return hashes;
  }

  private int define(String label, int value) {
    int type = terms.node(Label.SET, 0);
    return terms.node(
        Label.CLUSTER, 0, terms.named(Label.DEFINE_CONSTANT, "Lib:" + label, type, value));
  }

  @Property(seed = "4", tries = 500)
  void aDamagedGraphIsRefusedOrCanBeWalked(@ForAll long seed) {
    Random random = new Random(seed);
    TermBuilder fresh = new TermBuilder();
    fresh.random(random, 3, 0, List.of("x"));
    Wire.Graph wire = fresh.wire();
    wire.nodes()[random.nextInt(wire.nodes().length)] = random.nextInt(1200) - 100;
    Graph graph;
    try {
      graph = Graph.of(wire);
    } catch (MalformedMessageException refused) {
      assertTrue(refused.getMessage().contains("node "));
      return;
    }
    assertEquals(graph.size() - 1, new Subgraph(graph, graph.size() - 1, 1000).node(0));
  }

  @Example
  void aCycleIsRefused() {
    int[] selfApplied = {Label.APPLICATION.ordinal() + 512, 0, 0, 0};
    assertThrows(
        MalformedMessageException.class, () -> Graph.of(new Wire.Graph(selfApplied, List.of())));
  }
}
