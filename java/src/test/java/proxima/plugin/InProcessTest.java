package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM inside Coq. {@link SurvivalTest} has its limits and Ctrl-C. */
class InProcessTest {
  private static final String INSIDE = Coq.engine("in-process");

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  @Test
  void provesWhatTheChildDoesAndStartsNoProcess() throws Exception {
    String proofs =
        Coq.RIDDLE + "Goal riddle. Proof. open. Qed. Goal True /\\ riddle. Proof. synth. Qed.";
    assertEquals(coq.run(proofs).exits(0).output(), coq.run(INSIDE + proofs).exits(0).output());
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(INSIDE + Coq.EASY).exits(0);
      assertEquals(0, top.process.children().count());
      top.ask(Coq.engine("child") + Coq.EASY).exits(0);
      top.ask(INSIDE + Coq.EASY).exits(0);
      assertEquals(0, top.process.children().count());
    }
  }

  @Test
  void aStackOverflowIsStillCoqsError() throws Exception {
    // OCaml 5 would let the stack grow to a gigabyte.
    coq.shell.set("OCAMLRUNPARAM", "l=1M");
    String overflow = "Timeout 20 Eval cbv in Nat.even (Nat.pow 2 22).\n";
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(INSIDE + Coq.EASY).exits(0);
      for (int i = 0; i < 2; i++) {
        top.ask(overflow).says("Stack overflow");
        top.ask(Coq.EASY).exits(0).says("Try this:");
      }
    }
  }

  @Test
  void aFailedBuildKeepsItsExitCode() throws Exception {
    coq.run(INSIDE + Coq.EASY + "Check nothing.").exits(1).says("Try this:", "nothing");
  }

  @Test
  void aJvmThatCannotStartLeavesCoqRunning() throws Exception {
    coq.shell.set("PROXIMA_JAVA_OPTIONS", "-Xmx1k");
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(INSIDE + "Goal True. synth.").exits(1).says("could not start inside Coq");
      top.ask("synth.").exits(1).says("could not start inside Coq");
      top.ask("exact I. Qed.").exits(0);
    }
  }
}
