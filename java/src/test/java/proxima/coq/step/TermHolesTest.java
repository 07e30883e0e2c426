package proxima.coq.step;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proxima.coq.tactic.Argument;
import proxima.coq.tactic.Tactic;

class TermHolesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "exists ($ + 1); auto                # exists t; auto",
        "exists ($ + 1)%Z                    # exists t",
        "apply $ with ($ $)                  # apply a with t",
        "apply $ with (y := $ $); auto       # apply a with (y := t); auto",
        "destruct ($ $ (S $)) as [$|$]       # destruct (a t t) as [d|e]",
        "specialize ($ $)                    # specialize (a t)",
        "replace ($ * 2) with $ by lia       # replace t with t by lia",
        "transitivity($ $)                   # transitivity t",
        "assert ($ : $ <= $) by lia          # assert (a : t) by lia",
        "assert ($ := $ $)                   # assert (a := b c)",
        "apply $; auto with arith            # apply a; auto with arith",
        "rewrite $ by auto with arith        # rewrite a by auto with arith",
        "induction $                         # induction a",
        "exists ($ + 1                       # exists (a + 1",
      })
  void putsATermInEachHole(String template, String expected) {
    List<Argument> names =
        IntStream.range(0, (int) template.chars().filter(it -> it == '$').count())
            .<Argument>mapToObj(i -> new Argument.Hypothesis(Character.toString('a' + i)))
            .toList();
    TermHoles holes = new TermHoles(Tactic.of(template, names));
    Tactic filled =
        holes.fill(
            holes.holes().stream()
                .collect(Collectors.toMap(it -> it, it -> new Argument.Term("t"))));
    assertEquals(expected, filled.text());
  }
}
