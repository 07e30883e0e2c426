package proxima.search.tidy.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import proxima.coq.graph.Graph;
import proxima.coq.graph.Sequent;
import proxima.coq.graph.TermBuilder;

class HypothesisMatcherTest {
  private final TermBuilder terms = new TermBuilder();

  @Test
  void followsPlacesWhenNamesAreSwapped() {
    int old = goal(number("x"), number("y"), fact("H", "even", "y"));
    int edited = goal(number("y"), number("x"), fact("E", "even", "x"));
    assertEquals(Map.of("x", "y", "y", "x", "H", "E"), match(old, edited, Map.of("x", "x")));
  }

  @Test
  void followsStatementsWhenAHypothesisIsGone() {
    int old = goal(number("x"), fact("H", "even", "x"), fact("H0", "odd", "x"));
    int edited = goal(number("x"), fact("H", "odd", "x"));
    assertEquals(Map.of("x", "x", "H0", "H"), match(old, edited, Map.of("x", "x")));
  }

  @Test
  void followsTheInheritedNameWhenAStatementHasChanged() {
    int old = goal(number("x"), fact("H", "even", "x"));
    int edited = goal(number("x"), fact("A", "odd", "x"), fact("B", "prime", "x"));
    assertEquals(Map.of("x", "x", "H", "B"), match(old, edited, Map.of("x", "x", "H", "B")));
  }

  private Map<String, String> match(int old, int edited, Map<String, String> inherited) {
    Graph graph = terms.graph();
    return HypothesisMatcher.match(new Sequent(graph, old), new Sequent(graph, edited), inherited);
  }

  private int goal(int... hypotheses) {
    return terms.goal(terms.constant("False"), hypotheses);
  }

  private int number(String name) {
    return terms.hypothesis(name, terms.constant("nat"));
  }

  private int fact(String name, String predicate, String variable) {
    return terms.hypothesis(name, terms.apply(predicate, terms.variable(variable)));
  }
}
