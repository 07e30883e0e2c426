package proxima.app.bench.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import proxima.app.bench.suite.ResultsFile;

class SummaryTest {
  @TempDir Path home;

  /** A negative time is a failure. */
  private static String rows(String solver, String axioms, double... times) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < times.length; i++) {
      rows.append(
          """
          {"version":1,"package":"P","solver":"%s","limit":10,"outcome":"%s","seconds":%s,\
          "axioms":[%s],"newDependencies":%d,\
          "file":"A.v","name":"a","statement":"","script":"","message":""}
          """
              .formatted(solver, times[i] < 0 ? "failed" : "proved", times[i], axioms, 5 * i));
    }
    return rows.toString();
  }

  private Summary summary(String rows, int seconds) throws Exception {
    ResultsFile results = ResultsFile.own(home, seconds);
    Files.writeString(results.file(), rows);
    return Summary.read(List.of(results));
  }

  @Test
  void aLongerRunCountsOnlyWhatCameWithinTheLimit() throws Exception {
    Summary summary = summary(rows("a", "", 0.5, 6, 4, 7, -1), 4);
    assertEquals(4, summary.limit());
    assertArrayEquals(new double[] {0.5, 4}, summary.solvers().get(0).times());
  }

  @Test
  void damagedOrNewerResultsAreRefused() {
    String row = rows("a", "", 1);
    for (String bad : List.of("{}", "[1]", row.substring(0, 40), rows("a", "null", 1))) {
      String message = assertThrows(IOException.class, () -> summary(bad, 10)).getMessage();
      assertTrue(message.contains("is damaged"), message);
    }
    String newer = row.replace("\"version\":1", "\"version\":2");
    String message = assertThrows(IOException.class, () -> summary(newer, 10)).getMessage();
    assertTrue(message.contains("a newer Proxima"), message);
  }

  @Test
  void blankLinesAndWindowsLineEndsChangeNothing() throws Exception {
    String rows = rows("a", "", 1, -1);
    assertEquals(
        summary(rows, 10).text(), summary("\n" + rows.replace("\n", "\r\n") + " \n\n", 10).text());
  }

  @Test
  void countsOverlapsTeamsNoveltyAndAxioms() throws Exception {
    String rows = rows("a", "\"oops\"", 0.5, 6, 4, 7, 8, -1) + rows("b", "", -1, 2, -1, -1, -1, 9);
    Summary summary = summary(rows, 10);
    Summary.SolverSummary a = summary.solvers().get(0);
    assertEquals(1, a.withinSecond());
    assertArrayEquals(new int[] {0, 4}, a.beyond());
    assertEquals(List.of(1, 2, 3, 0, 0), a.byNovelty().stream().map(PassRate::total).toList());
    assertEquals(List.of(new Summary.Aggregate("a + b", PassRate.of(3, 6))), summary.aggregates());
    assertEquals(
        List.of(new SolverScores.FrequentAxiom("a", "P", "oops", 5, 5)), summary.suspicions());
  }

  @Test
  void theIntervalIsWilsons() {
    assertEquals(0.2366, PassRate.of(5, 10).low(), 1e-4);
    assertEquals(0.2775, PassRate.of(0, 10).high(), 1e-4);
  }
}
