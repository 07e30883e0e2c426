package proxima.app.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CoresTest {
  private static WorkUnit unit(SolverCommand solver) {
    return new WorkUnit("A.v", 1, "", "A", List.of(), solver, 5, 60, List.of(), null, null);
  }

  @Test
  void onlySeveralCoresGiveAUnitAnotherJournal() throws Exception {
    SolverCommand solver = SolverCommand.named("combined", 5, List.of());
    assertEquals(unit(solver).id(), unit(solver.withCores(1)).id());
    assertNotEquals(unit(solver).id(), unit(solver.withCores(2)).id());
    assertEquals(1, WorkUnit.mostCores(List.of(unit(solver))));
    assertEquals(3, WorkUnit.mostCores(List.of(unit(solver), unit(solver.withCores(3)))));
  }

  @Test
  void noTwoJobsShareACore() {
    List<List<String>> launchers = LocalRunner.pinned(List.of(0, 1, 4, 5, 6), 2, 2);
    assertEquals(List.of("0,1", "4,5"), launchers.stream().map(it -> it.get(2)).toList());
  }
}
