package proxima.coq.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import proxima.coq.graph.Sequent;
import proxima.coq.wire.Wire;

class StepTest {
  /** On a goal with the hypotheses {@code n} and {@code H}. */
  private static List<Step> steps(String tactic) {
    ProofBuilder proofs = new ProofBuilder();
    int nat = proofs.terms.constant("nat");
    int goal =
        proofs.terms.goal(
            nat, proofs.terms.hypothesis("n", nat), proofs.terms.hypothesis("H", nat));
    Wire.Proof proof = proofs.step(goal, tactic).proof("p");
    return Step.of(proof.steps().get(0), proof.words(), new Sequent(proofs.terms.graph(), goal));
  }

  private static Step step(String tactic) {
    return steps(tactic).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "rewrite <- a, (b n) in H by auto ~ rewrite <- a in H; rewrite b in H",
        "rewrite -{2}[n + 1]a 2!b /c => x ~ rewrite -{2}[n + 1]a; rewrite 2!b; rewrite /c",
        "rewrite <- a in H ~",
        "unfold a, b ~ unfold a; unfold b",
        "apply (a n (f H)) ~ eapply a",
        "apply a with n, b ~ eapply a",
        "apply a ~",
        "apply: a H => [x|] // ~ apply: a H",
        "destruct (f n) as [x y] ~ destruct (f n)",
        "case (fun x => x) ~",
        "exists (S n) ~ eexists"
      })
  void findsThePieces(String tactic, String expected) {
    List<String> pieces = steps(tactic).stream().skip(1).map(StepTest::text).toList();
    assertEquals(expected == null ? "" : expected, String.join("; ", pieces));
  }

  private static String text(Step step) {
    return step.template()
        .fill(step.arguments().stream().map(RecordedArgument::name).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "rewrite <- @comm in H ~ rewrite <- {global} in {hypothesis}",
        "elim: n => [|n +IH] //= ~ elim: {hypothesis} => [|{hypothesis} {fresh}] //=",
        "apply @le with (n := n) ~ apply {global} with (n := {hypothesis})",
        "#crush H ~ {ltac} {hypothesis}",
        "first [@left | @right] ~ first [left | right]",
        "try @absurdity ~ absurdity",
        "match goal with H : _ |- _ => apply H end ~ match goal with H : _ |- _ => apply H end"
      })
  void findsTheHoles(String tactic, String expected) {
    Step step = step(tactic);
    String[] kinds =
        step.arguments().stream()
            .map(argument -> "{" + argument.kind().name().toLowerCase(Locale.ROOT) + "}")
            .toArray(String[]::new);
    assertEquals(expected, step.template().fill(kinds));
  }

  @Test
  void namesAndSpacingMakeNoNewTemplate() {
    assertEquals(step("move=> +x +y").template().key(), step("move => +a +b").template().key());
    assertEquals(step("intro +x").template().key(), step("intros +y").template().key());
    assertNotEquals(step("intro").template().key(), step("intros").template().key());
    assertNotEquals(step("apply (H H)").template().key(), step("apply (H n)").template().key());
  }
}
