package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coq survives the engine, and the engine does not survive Coq. */
class SurvivalTest {
  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private Toplevel searching(String engine) throws Exception {
    Toplevel top = new Toplevel(coq);
    top.ask(Coq.engine(engine) + Coq.EASY + Coq.ENDLESS).exits(0);
    top.type("Set Proxima Full Trace. debug synth 1000.");
    top.hear("Predictions");
    return top;
  }

  @ParameterizedTest
  @ValueSource(strings = {"child", "in-process"})
  void controlCStopsASearch(String engine) throws Exception {
    try (Toplevel top = searching(engine)) {
      Toplevel.signal("INT", top.process.toHandle());
      top.hear("User interrupt");
      top.ask("Abort. " + Coq.EASY).exits(0).says("Try this:");
    }
  }

  @Test
  void aKilledEngineIsAnErrorAndStartsAgain() throws Exception {
    try (Toplevel top = searching("child")) {
      Toplevel.signal("KILL", top.engine());
      top.hear("engine died");
      top.ask("Abort. " + Coq.EASY).exits(0).says("Try this:");
    }
  }

  @Test
  void aStoppedEngineIsReplaced() throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(Coq.EASY).exits(0);
      ProcessHandle stopped = top.engine();
      Toplevel.signal("STOP", stopped);
      top.ask("Goal True. synth 1.").exits(1).says("did not answer");
      assertFalse(stopped.isAlive());
      top.ask("synth. Qed.").exits(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"child", "in-process"})
  void anOuterLimitStopsASearch(String engine) throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(Coq.engine(engine) + Coq.EASY + Coq.ENDLESS).exits(0);
      top.ask("Timeout 1 synth 1000.").exits(1).says("Timeout");
      top.ask("timeout 1 synth 1000.").exits(1).says("imeout");
      top.ask("Abort. " + Coq.EASY).exits(0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noEngineOutlivesCoq(boolean killed) throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask(Coq.EASY).exits(0);
      ProcessHandle engine = top.engine();
      Toplevel.signal("STOP", engine);
      if (killed) {
        Toplevel.signal("KILL", top.process.toHandle());
      } else {
        top.type("Quit.");
      }
      // A zombie that nobody reaps counts as alive, but has no command.
      Toplevel.await("the engine's end", () -> engine.info().command().isEmpty());
    }
  }
}
