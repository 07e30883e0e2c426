package proxima.predict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.graph.Terms;
import proxima.search.Goal;
import proxima.search.Prediction;
import proxima.wire.Wire.Label;

class FactsTest {
  private final Terms terms = new Terms();
  private final ListedScope scope = new ListedScope();
  private final List<String> above = new ArrayList<>();
  private final int nat = terms.constant("nat");
  private final int any = terms.node(Label.BOUND, 1);
  private final int zero = terms.constant("zero");

  private void theorem(String name, int forAll) {
    above.add(name);
    scope.add("Lib:" + name, name, terms.node(Label.PRODUCT, 0, nat, forAll));
  }

  private int equation(int left, int right) {
    int eq = terms.named(Label.INDUCTIVE, "Coq.Init.Logic:eq");
    return terms.node(Label.APPLICATION, 0, eq, nat, left, right);
  }

  private List<String> predict(int conclusion, int... hypotheses) {
    Goal goal = new Goal(0, terms.goal(conclusion, hypotheses), 0, 0, new int[0], -1);
    return new Facts(terms.graph(), scope, above)
        .predict(goal).stream().map(Prediction::tactic).toList();
  }

  @Test
  void appliesWhatFitsBestFirst() {
    theorem("fits", terms.apply("le", zero, terms.apply("f", any)));
    theorem("mayUnfold", terms.apply("le", zero, terms.apply("g", any)));
    theorem("clashes", terms.apply("le", terms.apply("g", any), terms.apply("g", any)));
    theorem("unrelated", terms.apply("lt", zero, any));
    assertEquals(
        List.of("apply fits", "eapply fits", "apply mayUnfold", "eapply mayUnfold"),
        predict(terms.apply("le", zero, terms.apply("f", nat))));
  }

  @Test
  void rewritesTheSideThatOccurs() {
    theorem("fg", equation(terms.apply("f", any), terms.apply("g", any)));
    int hypothesis = terms.hypothesis("H", equation(zero, nat));
    assertEquals(
        List.of("rewrite H", "rewrite <- fg"),
        predict(terms.apply("P", terms.apply("g", zero)), hypothesis));
  }
}
