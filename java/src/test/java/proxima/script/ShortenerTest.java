package proxima.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.script.Scripts.step;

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
    assertEquals(Printer.LITERAL.print(LONG), shorten(99));
    assertEquals(Printer.LITERAL.print(LONG), shorten(2, "intros; lia"));
  }

  private static String shorten(int checks, String... proofs) {
    Shortener.Judge judge =
        new Shortener.Judge() {
          private int left = checks;

          @Override
          public boolean accepts(Script script) {
            left--;
            return List.of(proofs).contains(Printer.LITERAL.print(script));
          }

          @Override
          public boolean hasTime() {
            return left > 0;
          }
        };
    return Printer.LITERAL.print(Shortener.shorten(LONG, judge));
  }
}
