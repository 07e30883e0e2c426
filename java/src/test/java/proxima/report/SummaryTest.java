package proxima.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTest {
  @TempDir Path home;

  /** A negative time is a failure. */
  private static String rows(String solver, String axioms, double... times) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < times.length; i++) {
      rows.append(
          """
          {"version":1,"package":"P","solver":"%s","limit":10,"outcome":"%s","seconds":%s,\
          "axioms":[%s],"newDependencies":%d}
          """
              .formatted(solver, times[i] < 0 ? "failed" : "proved", times[i], axioms, 5 * i));
    }
    return rows.toString();
  }

  @Test
  void countsOverlapsTeamsNoveltyAndAxioms() throws Exception {
    String rows = rows("a", "\"oops\"", 0.5, 6, 4, 7, 8, -1) + rows("b", "", -1, 2, -1, -1, -1, 9);
    Summary summary = Summary.read(Files.writeString(home.resolve("results.jsonl"), rows));
    Summary.Entrant a = summary.solvers().get(0);
    assertEquals(1, a.withinSecond());
    assertArrayEquals(new int[] {0, 4}, a.beyond());
    assertEquals(List.of(1, 2, 3, 0, 0), a.byNovelty().stream().map(Rate::total).toList());
    assertEquals(List.of(new Summary.Team("a + b", Rate.of(3, 6))), summary.aggregates());
    assertEquals(List.of(new Scores.Suspicion("a", "P", "oops", 5, 5)), summary.suspicions());
  }

  @Test
  void theIntervalIsWilsons() {
    assertEquals(0.2366, Rate.of(5, 10).low(), 1e-4);
    assertEquals(0.2775, Rate.of(0, 10).high(), 1e-4);
  }
}
