package proxima.plugin;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.cli.Shell;

/** A search goes by work, so it is the same on a quiet core and on a crowded one. */
class EffortTest {
  /** The search ends in a partial proof, and some of its tactics run out of time. */
  private static final String HARD =
      """
      Require Import PeanoNat.
      Ltac spin := first [exact I | repeat rewrite Nat.add_comm].
      Goal True. spin. Qed.
      Fixpoint cubes n := match n with 0 => 0 | S m => cubes m + n * n * n end.
      Goal forall n, exists k, cubes n = k * k. Proof. Set Proxima Full Trace. debug synth.
      """;

  @TempDir Path home;
  private Coq coq;

  @BeforeEach
  void enterFolder() throws IOException {
    coq = new Coq(home).withCache(home.resolve("cache"));
  }

  /** Stops Coq for a while again and again, as a crowded machine would. */
  private Shell.Result interrupted(String sentences) throws Exception {
    Process slow = coq.start("Test", Coq.IMPORT + sentences);
    String stutter = "while kill -STOP $0; do sleep 0.03; kill -CONT $0; sleep 0.03; done";
    Process stopper = new ProcessBuilder("sh", "-c", stutter, String.valueOf(slow.pid())).start();
    try {
      return coq.shell.await(slow);
    } finally {
      stopper.destroy();
    }
  }

  /** Leaves out each tactic's work, which the collector can move across a point of rounding. */
  private static List<String> steps(Shell.Result result) {
    return result.output().lines().map(it -> it.replaceFirst(" \\[[\\d.]+ ms]$", "")).toList();
  }

  @Test
  void aSlowRunWithAWarmCachePrintsWhatAQuickOneDidWithAColdCache() throws Exception {
    String source =
        "Set Proxima Effort 2. Goal forall n m, n + m = m + n. debug synth. Qed.\n" + HARD;

    Shell.Result quick =
        coq.compile("Test", Coq.IMPORT + source)
            .exits(1)
            .says(
                "Try this",
                "with an effort of 2: its effort ran out",
                "ran out of time",
                "Partial proof");

    assertIterableEquals(steps(quick), steps(interrupted(source)));
  }

  @Test
  void aSlowRunUnderATimeLimitIsTheBeginningOfTheSameSearch() throws Exception {
    String source = "Set Proxima Timeout 4.\n" + HARD;
    // This fills the caches, which a search under a time limit would do without.
    coq.run("Set Proxima Effort 1.\n" + HARD).exits(1);

    List<String> quick = steps(coq.compile("Test", Coq.IMPORT + source).exits(1));
    List<String> slow = steps(interrupted(source).says("its time ran out"));

    // The rest may be the analysis of the failure.
    int half = Math.min(slow.size(), quick.size()) / 2;
    assertIterableEquals(quick.subList(0, half), slow.subList(0, half));
  }

  @Test
  void theClockStopsATacticThatDoesNotAllocateAndTheFailureSaysSo() throws Exception {
    coq.run(
            """
            Require Import Uint63.
            Fixpoint burn (n : nat) (x : int) : int := match n with O => x | S m => burn m (burn m (x + 1)%uint63) end.
            Parameter hard : Prop.
            Ltac wait := first [exact I | let x := eval vm_compute in (burn 60 0%uint63) in idtac].
            Goal True. wait. Qed.
            Set Proxima Effort 1.
            Goal hard. synth.
            """)
        .exits(1)
        .says("The clock stopped", "whose work Coq cannot count");
  }

  @Test
  void aTimeLimitThatIsGivenHoldsBesideTheEffort() throws Exception {
    coq.run("Set Proxima Effort 1000.\n" + Coq.ENDLESS + "synth 2.")
        .exits(1)
        .says("its time ran out");
  }

  @Test
  void anEffortOutOfRangeIsRefused() throws Exception {
    coq.run("Set Proxima Effort 0.").exits(1).says("a number from 1 to 30000");
  }
}
