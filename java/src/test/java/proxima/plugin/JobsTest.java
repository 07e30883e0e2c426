package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several jobs with the real engine. {@link PortfolioTest} has the choice among their proofs. */
class JobsTest {
  /** These keep a search busy for a second or two after it has forked. */
  private static final int SPINS = 50;

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  private static List<ProcessHandle> awaitWorkers(Toplevel top, int count) throws Exception {
    // An engine that has yet to become Java looks like a worker.
    Toplevel.await("an engine", () -> top.process.children().anyMatch(Toplevel::isJava));
    Toplevel.await("the workers", () -> top.workers().size() == count);
    return top.workers();
  }

  /** A zombie that nobody reaps counts as alive, but has no command. */
  private static void awaitEnd(ProcessHandle process) throws Exception {
    Toplevel.await("a worker's end", () -> process.info().command().isEmpty());
  }

  @Test
  void aWorkersProofClosesTheGoalAndTheEngineStays() throws Exception {
    String spins =
        IntStream.range(0, SPINS).mapToObj(i -> "; spin" + i).collect(Collectors.joining());
    try (Toplevel top = new Toplevel(coq)) {
      for (int i = 0; i < SPINS; i++) {
        top.type("Ltac spin" + i + " := do 3000 (do 3000 (do 3000 idtac)).");
      }
      // The cost table puts all the spins before any other tactic, and in batches of their own.
      top.type("Set Proxima Solver \"combined-without-ranker\".");
      top.ask("Set Proxima Jobs 2. " + Coq.EASY + "Goal 1 <= 3.").exits(0);
      ProcessHandle engine = top.engine();
      // Each search first spends its time on the spins, so Coq can be held up before it has a
      // proof.
      top.type("debug synth 12 with cache (fail" + spins + ").");
      ProcessHandle worker = awaitWorkers(top, 1).get(0);
      Toplevel.signal("STOP", top.process.toHandle());
      awaitEnd(worker);
      Toplevel.signal("CONT", top.process.toHandle());
      top.ask("Qed.").exits(0).says("Worker 1 found a proof.", "Summary", "Try this:");
      assertEquals(List.of(), top.workers());
      top.ask(Coq.EASY).exits(0).says("Try this:");
      assertEquals(engine, top.engine());
    }
  }

  @Test
  void noWorkerIsLeftHoweverTheSearchEnds() throws Exception {
    try (Toplevel top = new Toplevel(coq)) {
      top.ask("Set Proxima Jobs 2. " + Coq.EASY + Coq.ENDLESS).exits(0);
      top.type("synth 3.");
      Toplevel.signal("STOP", awaitWorkers(top, 1).get(0));
      top.ask("").exits(1).says("found no proof");
      assertEquals(List.of(), top.workers());

      top.type("Set Proxima Jobs 3. synth 1000.");
      List<ProcessHandle> workers = awaitWorkers(top, 2);
      Toplevel.signal("KILL", workers.get(0));
      assertEquals(workers.subList(1, 2), awaitWorkers(top, 1));
      Toplevel.signal("INT", top.process.toHandle());
      top.hear("User interrupt");
      assertEquals(0, top.process.children().count());

      top.type("synth 1000.");
      workers = awaitWorkers(top, 2);
      Toplevel.signal("STOP", workers.get(0));
      Toplevel.signal("KILL", top.process.toHandle());
      for (ProcessHandle worker : workers) {
        awaitEnd(worker);
      }
    }
  }

  @Test
  void badNumbersAreRefusedAndAJvmIsNotForked() throws Exception {
    String cure = "Set Proxima Jobs to a number from 1 to 64";
    try (Toplevel top = new Toplevel(coq)) {
      for (String jobs : List.of("0", "-1", "65", "4000000000")) {
        top.ask("Set Proxima Jobs " + jobs + ".").exits(1).says(jobs + " jobs", cure);
      }
      top.ask("Set Proxima Jobs 2. " + Coq.engine("in-process") + Coq.EASY)
          .exits(0)
          .says("does not run the 2 jobs", "in-process", "Try this:");
      assertFalse(top.ask(Coq.EASY).exits(0).output().contains("jobs"));
    }
  }
}
