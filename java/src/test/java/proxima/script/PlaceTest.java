package proxima.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static proxima.script.Scripts.sharesEvars;
import static proxima.script.Scripts.step;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.search.tidy.run.ProofTree;

class PlaceTest {
  private static final String LONG = "apply " + "l".repeat(70);
  private static final ProofTree CASES =
      step("intros", step("induction n", step("easy"), step("split", step(LONG), step("lia"))));

  private final List<String> checked = new ArrayList<>();

  private String outline(ProofTree proof, String... bullets) {
    return new Place(false, List.of(bullets)).print(proof.script(), checked::add).outline();
  }

  @Test
  void eachCaseGetsABulletThatIsFree() {
    assertEquals(
        "intros; induction n.\n+ easy.\n+ split.\n  -- " + LONG + ".\n  -- lia",
        outline(CASES, "+", "--"));
    assertEquals(
        List.of(
            "once (intros; induction n ); [once (easy ) | once (split ); [once (%s ) | once (lia )]]"
                .formatted(LONG)),
        checked);
  }

  @Test
  void casesBeyondTheLastBulletStayInBrackets() {
    assertEquals(
        "intros; induction n.\n- easy.\n- split;\n    [ " + LONG + "\n    | lia ]",
        outline(CASES, "-"));
  }

  @Test
  void shortScriptsSharedVariablesAndRefusedOutlinesGetNone() {
    assertEquals("", outline(step("split", step("easy"), step("lia")), "-"));
    assertEquals("", outline(sharesEvars("eapply t", step(LONG), step("eauto")), "-"));
    assertEquals("", outline(CASES));
    assertEquals("", new Place(false, List.of("-")).print(CASES.script(), it -> false).outline());
  }
}
