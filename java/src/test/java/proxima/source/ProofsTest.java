package proxima.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofsTest {
  private static List<Proof> proofs(String text) {
    return Proofs.in(new Source(Source.encode(text)));
  }

  @Test
  void findsProofsAndOnlyThose() {
    String text =
        """
        \uFEFFLemma α₁ : True. (* Admitted. (* "*)" Qed. *) *) Proof. Fail Qed. Time Qed.
        Definition s := "Lemma no : False. Admitted. ""(*".
        Notation "[ x ; .. ; y ]" := (cons x .. (cons y nil) ..).
        #[global] Program Instance i : C := {}.
        Next Obligation. Admitted.
        Goal Nat.add 0 0 = 0. Proof with auto. simpl... Abort.
        Local Example e' : True. Admitted (* why *) .
        Equations? f (n : nat) : nat by wf n := f n := 0. Admitted.""";
    assertEquals(
        List.of(
            "1 α₁ Qed",
            "5 Next Obligation Admitted",
            "6 Goal Abort",
            "7 e' Admitted",
            "8 f Admitted"),
        proofs(text).stream()
            .map(it -> it.line() + " " + it.name() + " " + it.closer().text())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "admit. # 1",
        "split; [admit|admit]. # 2",
        "- all: try admit. 2: { give_up. } # 2",
        "have H : True by admit. # 1",
        "intro admit. exact admit. apply M.admit. admit_it. idtac \"admit\". (* admit. *) # 0",
        "Ltac later := idtac; admit. # 0"
      })
  void findsAdmitOnlyWhereItIsATactic(String steps, int count) {
    assertEquals(count, proofs("Goal True. " + steps + " Admitted.").get(0).admits().size());
  }

  @ParameterizedTest
  @CsvSource({
    "- a. + b. + c., + -",
    "- a. + b. - c., -",
    "- { - a. ** b., ** - { -",
    "- 1: { + a. }, -"
  })
  void knowsTheOpenBullets(String steps, String open) {
    Proof proof = proofs("Goal True. " + steps + " Admitted.").get(0);
    assertEquals(open, String.join(" ", proof.openFocuses()));
  }

  @Provide
  Arbitrary<List<String>> scraps() {
    return Arbitraries.of(
            "Lemma a",
            "Admitted",
            "Qed",
            "admit",
            ".",
            ". ",
            "(*",
            "*)",
            "\"",
            "{",
            "}",
            "-",
            "\r\n",
            "é",
            " ")
        .list();
  }

  @Property(tries = 2000, seed = "1")
  void anyTextGivesWordsThatAreWhereTheySay(@ForAll("scraps") List<String> scraps) {
    String text = "Goal True. " + String.join("", scraps) + ". Admitted.";
    for (Proof proof : Proofs.in(new Source(text))) {
      assertTrue(text.startsWith(proof.closer().text(), proof.closer().start()));
      assertTrue(proof.start() <= proof.closerStart() && proof.end() <= text.length());
      proof.admits().forEach(admit -> assertTrue(text.startsWith("admit", admit.start())));
    }
  }
}
