package proxima.coq.tactic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void splitsOnlyOutsideBracketsStringsCommentsAndMatches() {
    assertEquals(
        List.of(
            "[a, b]", "(x, y)", "\", (\"", "match p with (a), b => a end", "c (* d, (* e *), *)"),
        Words.of("[a, b], (x, y), \", (\", match p with (a), b => a end, c (* d, (* e *), *)")
            .split(","));
  }

  @Test
  void theVerbComesAfterAnyTactical() {
    assertEquals("rewrite", Words.verb("now (try rewrite H)"));
    assertEquals("", Words.verb("by []"));
  }

  @Test
  void renamesAllNamesAtOnce() {
    assertEquals(
        "rewrite (H0 y x), H in H'",
        Words.of("rewrite (H x y), H0 in H'")
            .rename(Map.of("H", "H0", "H0", "H", "x", "y", "y", "x"), 1));
  }

  @Test
  void leavesQualifiedNamesScopesAndBindersOfLemmas() {
    assertEquals(
        "apply N.n with (n := m%N)",
        Words.of("apply N.n with (n := n%N)").rename(Map.of("n", "m", "N", "M"), 1));
  }
}
