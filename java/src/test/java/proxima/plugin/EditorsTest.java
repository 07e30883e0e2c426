package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real processes behind Proof General, CoqIDE and VsCoq Legacy. */
class EditorsTest {
  private static final String TEACH = "Goal riddle. open. Qed.";
  private static final String KNN = "Set Proxima Solver \"knn\".";
  private static final String FIRST = "Definition n := 1. Lemma one : n = 1. reflexivity. Qed.";
  private static final String SECOND = "Definition n := 2. Lemma two : n = 2. reflexivity. Qed.";
  private static final String USE = "Opaque n. Goal Nat.pred n = Nat.pred %d. synth. Qed.";

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  /** Proof General goes back to the number in a prompt. */
  private static String backTo(String output) {
    Matcher prompt = Pattern.compile("(?s).*<prompt>\\S+ < (\\d+) ").matcher(output);
    assertTrue(prompt.find(), output);
    return "BackTo " + prompt.group(1) + ".";
  }

  @Test
  void proofGeneralUndoesRedoesAndEditsAbove() throws Exception {
    try (Toplevel top = new Toplevel(coq, "-emacs")) {
      String start = backTo(top.ask(Coq.RIDDLE).exits(0).output());
      for (int round = 0; round < 2; round++) {
        top.ask(KNN + " " + TEACH + " Goal riddle. synth. Qed.").exits(0).says("Try this: open.");
        top.ask(start).exits(0);
        top.ask(KNN + " Goal riddle. Set Proxima Effort 1. synth.").exits(1).says("found no proof");
        top.ask(start).exits(0);
      }
      top.ask(FIRST + " " + USE.formatted(1)).exits(0);
      top.ask(start).exits(0);
      assertFalse(top.ask(SECOND + " " + USE.formatted(2)).exits(0).output().contains(" one"));
    }
  }

  @Test
  void proofGeneralShowsProgressAndInterrupts() throws Exception {
    try (Toplevel top = new Toplevel(coq, "-emacs")) {
      top.ask(Coq.ENDLESS).exits(0);
      top.type("synth 1000.");
      top.hear("s of 1000");
      Toplevel.signal("INT", top.process.toHandle());
      top.hear("User interrupt");
      top.ask("Abort. " + Coq.EASY).exits(0).says("Try this:");
    }
  }

  @Test
  void anIdeUndoesRedoesAndEditsAbove() throws Exception {
    try (Ide ide = new Ide(coq, "-async-proofs", "off")) {
      int start = ide.add(Coq.RIDDLE);
      for (int round = 0; round < 2; round++) {
        ide.add(KNN + " " + TEACH + " Goal riddle.");
        ide.run("synth.").exits(0).says("Try this: open.");
        ide.backTo(start);
        ide.run(KNN + " Goal riddle. Set Proxima Effort 1. synth.").exits(1).says("found no proof");
        ide.backTo(start);
      }
      ide.run(FIRST + " " + USE.formatted(1)).exits(0);
      ide.backTo(start);
      assertFalse(ide.run(SECOND + " " + USE.formatted(2)).exits(0).output().contains(" one"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"child", "in-process"})
  void anIdeShowsProgressAndInterrupts(String engine) throws Exception {
    try (Ide ide = new Ide(coq, "-async-proofs", "off")) {
      int start = ide.add(Coq.engine(engine));
      ide.add(Coq.ENDLESS + "synth 1000.");
      ide.start();
      ide.hear("s of 1000");
      Toplevel.signal("INT", ide.process.toHandle());
      ide.answer().exits(1).says("User interrupt");
      ide.backTo(start);
      ide.run("Goal True. synth.").exits(0).says("Try this:");
    }
  }

  @Test
  void workersSearchWithWhatStandsAbove() throws Exception {
    try (Ide ide = new Ide(coq, "-async-proofs", "on", "-async-proofs-delegation-threshold", "0")) {
      ide.run(Coq.RIDDLE + "Lemma taught : riddle. Proof. open. Defined. " + KNN).exits(0);
      ide.run("Lemma later : riddle. Proof. synth. Qed. Check later.").exits(0);
      assertTrue(coq.shell.output().contains("proof:&nbsp;later"), coq.shell.output());
      ide.run("Goal riddle /\\ riddle. Proof. split. par: synth. Defined.").exits(0);
    }
  }
}
