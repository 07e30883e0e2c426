package proxima.app.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.Fuzz;
import proxima.ReleasedFormatsTest;

class JournalTest {
  @TempDir Path folder;

  private static WorkUnit unit(int timeout) {
    SolverCommand solver = new SolverCommand("auto", "auto", List.of(), false, null);
    List<WorkUnit.Task> tasks = Collections.nCopies(3, new WorkUnit.Task(0, List.of()));
    return new WorkUnit("A.v", 0, "", "", List.of(), solver, 1, timeout, tasks, null, null);
  }

  /** The name is that which release 52a57a8 gives this unit. */
  @Test
  void theJournalOfAnEarlierReleaseIsStillFound() {
    assertEquals("f04e937deaf0ae5e", unit(5).id());
  }

  @Test
  void theJournalOfTheFirstReleaseIsReadAndContinued() throws IOException {
    Files.copy(
        ReleasedFormatsTest.FOLDER.resolve("journal.jsonl"),
        folder.resolve(unit(5).id() + ".jsonl"));
    assertEquals(1, Journal.tasksLeft(folder, unit(5)));
    TaskResult last = Journal.read(folder, unit(5)).get(1);
    assertEquals("six", last.theorem());
    assertEquals(
        "split; [split; [exact one | exact holds] | exact holds]", last.goals().get(0).script());
  }

  @Test
  void aDamagedLineIsReadWholeOrRefused() throws Exception {
    var goal =
        new TaskResult.GoalAttempt(
            -1, 0, true, 0.5, "auto", "", List.of("classic"), 3, 4, null, null, null, null);
    try (Journal journal = new Journal(folder, unit(5))) {
      journal.add(
          new TaskResult(
              TaskResult.Outcome.PROVED,
              "",
              "a",
              0,
              Map.of("A", 1),
              List.of(goal),
              new TaskResult.Statement(true, List.of("H")),
              new ModelUsage(2, 900, 80, List.of())));
    }
    Path file = folder.resolve(unit(5).id() + ".jsonl");
    Fuzz.file(
        file,
        2000,
        () -> {
          for (TaskResult taskResult : Journal.read(folder, unit(5))) {
            assertNotNull(taskResult.outcome());
            assertNotNull(taskResult.goals());
          }
        });
  }

  @Test
  void aFaultOfTheEngineIsTriedAgainAndTheResultsAfterItStay() throws IOException {
    TaskResult hung = TaskResult.lost(TaskResult.Outcome.HUNG, "");
    TaskResult failed = TaskResult.lost(TaskResult.Outcome.FAILED, "");
    try (Journal journal = new Journal(folder, unit(5))) {
      journal.add(TaskResult.lost(TaskResult.Outcome.ENGINE_FAILED, "it died"));
      journal.add(hung);
      journal.add(hung);
    }
    assertEquals(0, Journal.tasksLeft(folder, unit(5)));
    Journal.reopen(folder, unit(5));
    try (Journal journal = new Journal(folder, unit(5))) {
      assertEquals(List.of(0), journal.open());
      journal.add(failed);
    }
    assertEquals(List.of(failed, hung, hung), Journal.read(folder, unit(5)));
  }

  @Test
  void aNewRunRetriesWhatCoqDidNotReach() throws IOException {
    TaskResult hung = TaskResult.lost(TaskResult.Outcome.HUNG, "");
    try (Journal journal = new Journal(folder, unit(5))) {
      journal.add(hung);
      journal.add(TaskResult.lost(TaskResult.Outcome.UNREACHED, ""));
      journal.add(TaskResult.lost(TaskResult.Outcome.UNREACHED, ""));
    }
    assertEquals(2, Journal.reopen(folder, unit(50)));
    try (Journal journal = new Journal(folder, unit(50))) {
      journal.add(hung);
    }
    assertEquals(List.of(hung, hung), Journal.read(folder, unit(50)));
  }
}
