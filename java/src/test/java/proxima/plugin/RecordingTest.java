package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import proxima.coq.wire.Wire;

/** What is learnt from a proof, and who gets to see it. */
class RecordingTest {
  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private static final String TEACH =
      "Lemma taught : riddle /\\ True. Proof. split. open. split. Qed.\n";

  /** Out of reach of {@code apply taught}, and so provable only by what was learnt. */
  private static final String SOLVED = "Goal riddle. Proof. synth. Qed.\n";

  private static final String UNSOLVED =
      "Goal riddle. Proof. Set Proxima Effort 1. Fail synth. Abort.\n";

  /** Each proof's steps in order, without those that stand for a whole sentence. */
  private Map<String, String> record(String source) throws Exception {
    Path export = home.resolve("export");
    coq.shell.set("PROXIMA_EXPORT", export.toString());
    coq.compile("Test", source).exits(0);
    Map<String, String> proofs = new LinkedHashMap<>();
    for (byte[] encoded : Wire.decodeRecording(Files.readAllBytes(export)).proofs()) {
      Wire.Proof proof = Wire.decodeProof(encoded);
      List<String> steps =
          proof.steps().stream().filter(it -> !it.compound()).map(it -> text(proof, it)).toList();
      proofs.merge(proof.name(), String.join(". ", steps), (a, b) -> a + " AND " + b);
    }
    return proofs;
  }

  private static String text(Wire.Proof proof, Wire.Step step) {
    StringBuilder text = new StringBuilder();
    for (int word : step.words()) {
      text.append(word % 2 == 1 ? " " : "").append(proof.words().get(word / 2).text());
    }
    return text.toString().strip();
  }

  @Test
  void splitsFinishedProofsIntoSteps() throws Exception {
    StringBuilder listing = new StringBuilder();
    record(Files.readString(Coq.SOURCES.resolve("recording/steps.v")))
        .forEach((name, steps) -> listing.append(name + ": " + steps + "\n"));
    assertEquals(
        """
        sequence: intro n. split. trivial. trivial
        branches: split. reflexivity. exact I
        dispatched: split. reflexivity. exact I
        selectors: split. exact I. reflexivity
        closing: split. easy. easy
        own_ltac: mine
        whole: repeat (split; trivial)
        backtracked: left + right. exact I
        idle: exact I
        undone: auto
        ignored: split. exact I
        cached: split. reflexivity. exact I
        with_end: split
        shelved: eexists. reflexivity. exact 0
        commented: exact I
        claims: assert (H : (0 = 0)). reflexivity. pose proof (K := H). enough (L : True) by (split; exact L). assert (M : True) by exact (I). exact M
        transparent: exact 1
        local: reflexivity
        in_section: exact local
        in_module: split
        in_functor: trivial
        positive_obligation_1: constructor
        instance: apply le_n
        ping: reflexivity. exact I
        polymorphic: reflexivity
        set_aside: abstract exact I
        inner: reflexivity
        outer: split. exact I. trivial
        ssr_by: split. done. done
        ssr_first: split. reflexivity. exact: I
        ssr_last: split. exact: I. by []
        """,
        listing.toString());
  }

  @Test
  void learnsTheStepsThatSynthFinds() throws Exception {
    String source = Coq.IMPORT + Coq.RIDDLE + TEACH + "Lemma found : riddle. Proof. synth. Qed.";
    assertEquals("open", record(source).get("found"));
  }

  @Test
  void stepsTravelWithTheCompiledFile() throws Exception {
    coq.compile("A", Coq.IMPORT + Coq.RIDDLE + TEACH).exits(0);
    Files.delete(home.resolve("A.v"));
    coq.run("Require Import A.\n" + SOLVED).exits(0);
  }

  @Test
  void seesNothingBelowTheGoal() throws Exception {
    coq.run(Coq.RIDDLE + UNSOLVED + TEACH + SOLVED).exits(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "Section S. %s End S.", "Module S. %s End S."})
  void undoForgets(String place) throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(Coq.RIDDLE + "Definition here := 0." + " " + place.formatted(TEACH) + " " + SOLVED)
          .exits(0);
      top.ask("Reset here. " + UNSOLVED).exits(0);
      top.ask(TEACH + SOLVED).exits(0);
    }
  }

  @Test
  void undoingOnlyQedForgets() throws Exception {
    try (Toplevel top = new Toplevel(coq, "-emacs")) {
      String prompts = top.ask(Coq.RIDDLE + TEACH).exits(0).output();
      Matcher beforeQed = Pattern.compile("(?s).*taught < (\\d+)").matcher(prompts);
      assertTrue(beforeQed.find(), prompts);
      String back = "BackTo " + beforeQed.group(1) + ". ";
      top.ask(back + "Abort. " + UNSOLVED).exits(0);
      top.ask(back + "Qed. " + SOLVED).exits(0);
    }
  }
}
