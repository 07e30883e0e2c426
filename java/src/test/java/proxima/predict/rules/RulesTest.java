package proxima.predict.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.coq.graph.TermBuilder;
import proxima.coq.wire.Wire.Label;
import proxima.predict.Generator;
import proxima.predict.ListedScope;
import proxima.predict.Proposals;
import proxima.predict.normalise.LogicalSteps;
import proxima.predict.terms.SymbolGraph;
import proxima.predict.terms.SymbolTable;
import proxima.predict.terms.TermSource;

class RulesTest {
  private final TermBuilder terms = new TermBuilder();
  private final ListedScope scope = new ListedScope();
  private final int nat = terms.named(Label.INDUCTIVE, "Coq.Init.Datatypes:nat");
  private final int prop = terms.node(Label.PROP, 0);
  private final int p = terms.constant("p");
  private final int q = terms.constant("q");
  private final int n = terms.variable("n");
  private final int m = terms.variable("m");

  private int apply(String inductive, int... arguments) {
    IntArrayList children = IntArrayList.of(terms.named(Label.INDUCTIVE, inductive));
    children.addElements(1, arguments);
    return terms.node(Label.APPLICATION, 0, children.toIntArray());
  }

  private int and(int left, int right) {
    return apply("Coq.Init.Logic:and", left, right);
  }

  private int equation(int left, int right) {
    return apply("Coq.Init.Logic:eq", nat, left, right);
  }

  private Map<String, Double> structural(int conclusion, int... hypotheses) {
    int goal = terms.goal(conclusion, hypotheses);
    return Proposals.costs(new LaterConstructors(new StructuralRules(terms.graph())), goal);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Coq", "Corelib"})
  void theConnectiveChoosesTheStepInEveryRelease(String prelude) {
    assertEquals(0.7, structural(apply(prelude + ".Init.Logic:and", p, q)).get("split"));
    assertEquals(1.5, structural(apply(prelude + ".Init.Logic:or", p, q)).get("right"));
    assertEquals(
        2.0,
        structural(apply(prelude + ".Init.Logic:ex", nat, p), terms.hypothesis("n", nat))
            .get("exists n"));
  }

  @Test
  void aUsersOwnAndIsOnlyAnInductiveWhoseLaterConstructorsCostMore() {
    Map<String, Double> costs = structural(apply("Lib:and", p, q));
    assertNull(costs.get("split"));
    assertEquals(2.0, costs.get("constructor"));
    assertEquals(3.5, costs.get("constructor 2"));
  }

  @Test
  void olderHypothesesAndSectionVariablesCostMore() {
    Map<String, Double> costs =
        structural(
            equation(n, m),
            terms.named(Label.SECTION_VARIABLE, "m", nat),
            terms.hypothesis("old", and(p, q)),
            terms.hypothesis("n", nat),
            terms.hypothesis("new", and(q, p)));
    assertEquals(0.9, costs.get("destruct new"));
    assertEquals(1.2, costs.get("destruct old"));
    assertEquals(3.65, costs.get("induction n"));
    assertEquals(5.45, costs.get("induction m"));
  }

  @Test
  void decisionProceduresFollowTheTheoryAndMustBeLoaded() {
    int square = terms.goal(equation(terms.apply("mul", n, n), m));
    int indirect = terms.goal(p, terms.hypothesis("H", equation(n, m)));
    int logical = terms.goal(and(p, q));
    Generator procedures =
        new DecisionProcedures(terms.graph(), all -> List.of("lia", "nia", "lra", "tauto"));
    assertEquals(Map.of("lia", 0.6, "nia", 3.0), Proposals.costs(procedures, square));
    assertEquals(Map.of("lia", 3.5), Proposals.costs(procedures, indirect));
    assertEquals(Map.of("tauto", 2.0), Proposals.costs(procedures, logical));
  }

  @Test
  void oneSafeStepTakesEveryHypothesisApart() {
    int goal =
        terms.goal(
            p,
            terms.hypothesis("n", nat),
            terms.hypothesis("m", nat),
            terms.named(Label.SECTION_VARIABLE, "given", and(p, q)),
            terms.hypothesis("H", and(and(p, q), q)),
            terms.hypothesis("E", equation(n, m)));
    assertEquals(
        Map.of("destruct H as [[? ?] ?]; subst", 0.0),
        Proposals.costs(new LogicalSteps(terms.graph()), goal));
  }

  @Test
  void hintsComeFirstAndKeepTheUsersText() {
    int goal = terms.goal(p, terms.hypothesis("H", q));
    List<String> tactics =
        Proposals.tactics(
            new UserHints(terms.graph(), List.of("a_b", "c"), List.of("exact ($ _)")), goal);
    assertEquals(List.of("apply a_b", "apply c", "exact ($ _)"), tactics.subList(0, 3));
    assertTrue(tactics.containsAll(List.of("rewrite a_b in H", "eauto using a_b, c")));
  }

  private Map<String, Double> unfolding(String library, int definition, int goal) {
    int cluster = terms.node(Label.CLUSTER, 0, definition);
    SymbolGraph symbols = new SymbolGraph(terms.graph(), new SymbolTable());
    symbols.symbol(definition).define(symbols, cluster, definition);
    return Proposals.costs(
        new UnfoldingRules(new TermSource(symbols, scope, (at, subterms) -> Map.of(), library)),
        goal);
  }

  @Test
  void unfoldsADefinitionAndPrefersThePackagesOwn() {
    int both = terms.named(Label.DEFINE_CONSTANT, "Lib:both", prop, and(p, q));
    scope.add("Lib:both", "both", 0);
    int goal = terms.goal(terms.constant("both"), terms.hypothesis("H", terms.constant("both")));
    assertEquals(
        Map.of("unfold both in *", 2.2, "unfold both", 2.6), unfolding("Lib.Other", both, goal));
    assertEquals(4.0, unfolding("Mine", both, goal).get("unfold both"));
  }
}
