package proxima.search.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TacticTextTest {
  @Test
  void splitsOnlyAtTheOutermostSemicolons() {
    assertEquals(
        List.of(
            "exists [a; b]", "try (x; y)", "idtac \"; (\"", "match goal with _ => a; b end", "c"),
        TacticText.parts(
            "exists [a; b]; try (x; y); idtac \"; (\"; match goal with _ => a; b end; c"));
  }

  @Test
  void keepsAClosingPrefixWithAllThatFollows() {
    assertEquals(List.of("a", "by b; c"), TacticText.parts("a; by b; c"));
  }

  @Test
  void unwrapsOnlyParenthesesAroundTheWhole() {
    assertEquals("a; b", TacticText.unwrap("((a; b))"));
    assertEquals("(a); (b)", TacticText.unwrap("(a); (b)"));
  }

  @Test
  void renamesAllNamesAtOnce() {
    assertEquals(
        "rewrite (H0 y x), H in H'",
        TacticText.rename(
            "rewrite (H x y), H0 in H'", Map.of("H", "H0", "H0", "H", "x", "y", "y", "x")));
  }

  @Test
  void leavesQualifiedNamesScopesAndBindersOfLemmas() {
    assertEquals(
        "apply N.n with (n := m%N)",
        TacticText.rename("apply N.n with (n := n%N)", Map.of("n", "m", "N", "M")));
  }
}
