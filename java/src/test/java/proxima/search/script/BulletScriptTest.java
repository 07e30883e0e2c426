package proxima.search.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.search.script.Scripts.sharesEvars;
import static proxima.search.script.Scripts.step;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BulletScriptTest {
  private static final String LONG = "apply " + "l".repeat(70);
  private static final Script CASES =
      step("intros", step("induction n", step("easy"), step("split", step(LONG), step("lia"))));

  private static Optional<BulletScript> outline(Script script, String... bullets) {
    return BulletScript.of(script, ScriptPrinter.IDIOMATIC, List.of(bullets));
  }

  @Test
  void eachCaseGetsABulletThatIsFree() {
    assertEquals(
        new BulletScript(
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
    assertEquals(
        Optional.empty(), outline(sharesEvars("eapply t", step(LONG), step("eauto")), "-"));
    assertEquals(Optional.empty(), outline(CASES));
  }
}
