package proxima.predict.premise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import proxima.coq.graph.GlobalName;
import proxima.coq.graph.TermBuilder;
import proxima.coq.tactic.Argument;
import proxima.coq.wire.Wire;
import proxima.coq.wire.Wire.Label;
import proxima.knowledge.index.Citations;
import proxima.predict.premise.index.LemmaIndex;
import proxima.predict.premise.match.LemmaPrior;
import proxima.predict.premise.match.PremiseFeature;
import proxima.predict.premise.match.PremiseFinder;

class PremiseFinderTest {
  private final TermBuilder terms = new TermBuilder();
  private final List<Integer> clusters = new ArrayList<>();
  private final int nat = terms.constant("nat");
  private final int a = terms.variable("a");
  private final int b = terms.variable("b");

  private int bound(int index) {
    return terms.node(Label.BOUND, index);
  }

  private int equation(int left, int right) {
    int eq = terms.named(Label.INDUCTIVE, "Coq.Init.Logic:eq");
    return terms.node(Label.APPLICATION, 0, eq, nat, left, right);
  }

  /** The last part is the conclusion, and the others are its binders. */
  private void lemma(String name, int... parts) {
    int statement = parts[parts.length - 1];
    for (int i = parts.length - 2; i >= 0; i--) {
      statement = terms.node(Label.PRODUCT, 0, parts[i], statement);
    }
    clusters.add(
        terms.node(Label.CLUSTER, 0, terms.named(Label.DEFINE_OPAQUE, "Lib:" + name, statement)));
  }

  /** A star marks what closes the goal. */
  private Set<String> found(int conclusion, int... hypotheses) {
    int goal = terms.goal(conclusion, hypotheses);
    int[] all = clusters.stream().mapToInt(Integer::intValue).toArray();
    LemmaIndex lemmas = new LemmaIndex();
    lemmas.load(new Wire.Described("Lib", terms.wire(), all, List.of(), 0));
    PremiseFinder finder =
        new PremiseFinder(
            lemmas,
            new LemmaPrior("Top", "", List.of(), new Citations()),
            lemmas.symbolsOf(terms.graph()));
    return finder.candidates(finder.view(goal)).stream()
        .map(
            it ->
                it.tactic(new Argument.Global(GlobalName.label(it.rule.premise().name))).text()
                    + (it.has(PremiseFeature.CLOSES) ? " *" : ""))
        .collect(Collectors.toSet());
  }

  @Test
  void aRepeatedVariableMustStandForOneTerm() {
    lemma("le_refl", nat, terms.apply("le", bound(1), bound(1)));
    assertEquals(Set.of("apply le_refl *"), found(terms.apply("le", a, a)));
    assertEquals(Set.of(), found(terms.apply("le", a, b)));
  }

  @Test
  void aHypothesisFillsWhatTheConclusionLeavesOpen() {
    int step = terms.apply("le", bound(3), bound(2));
    lemma("trans", nat, nat, nat, step, step, terms.apply("le", bound(5), bound(3)));
    int c = terms.variable("c");
    assertEquals(Set.of("eapply trans"), found(terms.apply("le", a, c)));
    assertEquals(
        Set.of("apply trans with (2 := H)", "eapply trans in H", "apply H"),
        found(terms.apply("le", a, c), terms.hypothesis("H", terms.apply("le", b, c))));
  }

  @Test
  void aVariableThatOnlyTheResultHasNeedsAnExistentialEvenIfTheGoalSuggestsIt() {
    lemma("weaken", nat, nat, terms.apply("P", bound(2)), terms.apply("Q", bound(3), bound(2)));
    lemma(
        "fg", nat, nat, equation(terms.apply("f", bound(2)), terms.apply("g", bound(2), bound(1))));
    Set<String> forward = found(terms.apply("Q", a, b), terms.hypothesis("H", terms.apply("P", a)));
    assertTrue(forward.contains("eapply weaken in H"), forward::toString);
    assertEquals(
        Set.of("erewrite fg", "rewrite <- fg"),
        found(terms.apply("R", terms.apply("f", a), terms.apply("g", a, b))));
  }

  @Test
  void rewritesTheSideThatOccursWhereItOccurs() {
    lemma("fg", nat, equation(terms.apply("f", bound(1)), terms.apply("g", bound(1))));
    assertEquals(
        Set.of("rewrite <- fg", "rewrite fg in H"),
        found(
            terms.apply("P", terms.apply("g", a)),
            terms.hypothesis("H", terms.apply("Q", terms.apply("f", b)))));
  }

  @Test
  void aLemmaThatFitsEveryEquationIsNotSaidToCloseIt() {
    int eq = terms.named(Label.INDUCTIVE, "Coq.Init.Logic:eq");
    int proofs = terms.constant("proofs");
    lemma(
        "irrelevance",
        proofs,
        proofs,
        terms.node(Label.APPLICATION, 0, eq, proofs, bound(2), bound(1)));
    int type = terms.node(Label.PRODUCT, 0, nat, terms.node(Label.PRODUCT, 0, bound(1), nat));
    clusters.add(
        0,
        terms.node(
            Label.CLUSTER, 0, terms.named(Label.DEFINE_INDUCTIVE, "Coq.Init.Logic:eq", type)));
    assertEquals(Set.of("apply irrelevance"), found(equation(a, b)));
  }

  /** Defines {@code commutative op := forall x y, op x y = op y x}. */
  private int commutative(int operation) {
    int body =
        equation(
            terms.node(Label.APPLICATION, 0, bound(3), bound(2), bound(1)),
            terms.node(Label.APPLICATION, 0, bound(3), bound(1), bound(2)));
    int law = terms.node(Label.PRODUCT, 0, nat, terms.node(Label.PRODUCT, 0, nat, body));
    int type = terms.node(Label.PRODUCT, 0, nat, terms.node(Label.PROP, 0));
    int value = terms.node(Label.LAMBDA, 0, nat, law);
    int definition = terms.named(Label.DEFINE_CONSTANT, "Lib:commutative", type, value);
    clusters.add(terms.node(Label.CLUSTER, 0, definition));
    return terms.node(
        Label.APPLICATION, 0, terms.named(Label.CONSTANT, "Lib:commutative"), operation);
  }

  @Test
  void seesThroughTheNameOfALaw() {
    lemma("modC", nat, commutative(terms.apply("add_mod", bound(1))));
    int c = terms.variable("c");
    int sum = terms.apply("add_mod", c, a, b);
    assertEquals(
        Set.of("apply modC *", "rewrite modC", "rewrite <- modC"),
        found(equation(sum, terms.apply("add_mod", c, b, a))));
    assertEquals(
        Set.of("rewrite modC", "rewrite <- modC"),
        found(equation(sum, terms.apply("add_mod", a, b, a))));
  }

  @Test
  void soItDoesInAHypothesis() {
    assertEquals(
        Set.of("rewrite H", "rewrite <- H"),
        found(
            terms.apply("P", terms.apply("add", a, b)),
            terms.hypothesis("H", commutative(terms.constant("add")))));
  }

  @Test
  void aStatementIsOfferedOnceAndNeverByANameThatCoqMadeUp() {
    for (String name : List.of("Unnamed_thm", "f_subproof0", "first", "alias")) {
      lemma(name, nat, terms.apply("P", bound(1)));
    }
    assertEquals(Set.of("apply first *"), found(terms.apply("P", a)));
  }

  @Property(tries = 200, seed = "1")
  void findsALemmaForEachOfItsInstances(@ForAll long seed) {
    int[] values = {random(new Random(seed + 1), 2, a, b), random(new Random(seed + 2), 2, a, b)};
    lemma("law", nat, nat, terms.apply("P", random(new Random(seed), 6, bound(1), bound(2))));
    Set<String> found = found(terms.apply("P", random(new Random(seed), 6, values)));
    assertTrue(found.stream().anyMatch(it -> it.startsWith("apply law")), found.toString());
    clusters.clear();
  }

  private int random(Random random, int depth, int... leaves) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return leaves[random.nextInt(leaves.length)];
    }
    String function = "f" + random.nextInt(20);
    return terms.apply(
        function, random(random, depth - 1, leaves), random(random, depth - 1, leaves));
  }
}
