package proxima.search.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.search.script.Scripts.step;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShortenerTest {
  private static final Script LONG =
      step("intros", step("simpl", step("split", step("red", step("auto")), step("lia"))));

  @Test
  void dropsStepsOneByOne() {
    assertEquals(
        "intros; split; [auto | lia]",
        shorten(99, "intros; split; [red; auto | lia]", "intros; split; [auto | lia]"));
  }

  @Test
  void replacesASubtreeByOneOfItsLeaves() {
    assertEquals("intros; lia", shorten(99, "intros; lia"));
  }

  @Test
  void keepsTheScriptWhenNothingIsAcceptedInTime() {
    assertEquals(ScriptPrinter.LITERAL.print(LONG), shorten(99));
    assertEquals(ScriptPrinter.LITERAL.print(LONG), shorten(2, "intros; lia"));
  }

  @Test
  void dropsLemmasOneByOne() {
    Script closer = step("eauto 3 using a, N.b, c");
    assertEquals(
        "eauto 3 using N.b", shorten(closer, 99, "eauto 3 using a, N.b", "eauto 3 using N.b"));
  }

  private static String shorten(int checks, String... proofs) {
    return shorten(LONG, checks, proofs);
  }

  private static String shorten(Script script, int checks, String... proofs) {
    Shortener.Checker checker =
        new Shortener.Checker() {
          private int left = checks;

          @Override
          public boolean accepts(Script script) {
            left--;
            return List.of(proofs).contains(ScriptPrinter.LITERAL.print(script));
          }

          @Override
          public boolean hasTime() {
            return left > 0;
          }
        };
    return ScriptPrinter.LITERAL.print(Shortener.shorten(script, checker));
  }
}
