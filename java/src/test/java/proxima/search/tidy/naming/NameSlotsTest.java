package proxima.search.tidy.naming;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.script.Script.Step;

class NameSlotsTest {
  @Test
  void findsTheNamesThatAStepGives() {
    assertRefilled("intros a [b c] _ ->", "intros x [? ?y] _ ->", "a", "b", "c");
    assertRefilled(
        "induction n as [a b] eqn:c using (wf x)",
        "induction n as [n IH] eqn:? using (wf x)",
        "a",
        "b",
        "c");
    assertRefilled("remember t as w eqn:a", "remember t as w eqn:E", "a");
  }

  @Test
  void leavesViewsAndClearedNamesInSsreflect() {
    assertRefilled(
        "case: s => {H} [|a /eqP b] /(_ x) //=", "case: s => {H} [|x /eqP E] /(_ x) //=", "a", "b");
  }

  @Test
  void findsNoSlotWhereNothingIsNamed() {
    assertNull(NameSlots.written(new Step("intros until n")));
    assertNull(NameSlots.written(new Step("exists (fun x => x)")));
  }

  @Test
  void omitsTheLastSlotsOfEachCase() {
    String two = NameSlots.row(2);
    NameSlots slots =
        NameSlots.of(new Step("destruct t as [%s | %s | %s]".formatted(two, two, two)), true);
    assertEquals(
        "destruct t as [a| |? b]", slots.fillTightly(List.of("a", "?", "?", "?", "?", "b")).text());
    assertEquals("destruct t", slots.fillTightly(List.of("?", "?", "?", "?", "?", "?")).text());
  }

  private static void assertRefilled(String expected, String tactic, String... names) {
    NameSlots slots = requireNonNull(NameSlots.written(new Step(tactic)));
    assertEquals(names.length, slots.size());
    assertEquals(expected, slots.fill(List.of(names)).text());
  }
}
