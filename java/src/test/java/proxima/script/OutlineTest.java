package proxima.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.script.Scripts.entangled;
import static proxima.script.Scripts.step;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private static final String LONG = "apply " + "l".repeat(70);
  private static final Script CASES =
      step("intros", step("induction n", step("easy"), step("split", step(LONG), step("lia"))));

  private static Optional<Outline> outline(Script script, String... bullets) {
    return Outline.of(script, Printer.IDIOMATIC, List.of(bullets));
  }

  @Test
  void eachCaseGetsABulletThatIsFree() {
    assertEquals(
        new Outline(
            "intros; induction n.\n+ easy.\n+ split.\n  -- " + LONG + ".\n  -- lia",
            "once (intros; induction n ); [once (easy ) | once (split ); [once (%s ) | once (lia )]]"
                .formatted(LONG)),
        outline(CASES, "+", "--").orElseThrow());
  }

  @Test
  void casesBeyondTheLastBulletStayInBrackets() {
    assertEquals(
        "intros; induction n.\n- easy.\n- split;\n    [ " + LONG + "\n    | lia ]",
        outline(CASES, "-").orElseThrow().text());
  }

  @Test
  void shortScriptsAndSharedVariablesGetNone() {
    assertEquals(Optional.empty(), outline(step("split", step("easy"), step("lia")), "-"));
    assertEquals(Optional.empty(), outline(entangled("eapply t", step(LONG), step("eauto")), "-"));
    assertEquals(Optional.empty(), outline(CASES));
  }
}
