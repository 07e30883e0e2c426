package proxima.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import proxima.toolchain.Meter;

/** Whoever does units, and writes their {@link Journal}s in a folder. */
public interface Crew {
  /** For units that are unfinished, from the longest. */
  void perform(List<Unit> units, Path folder, Meter meter) throws IOException, InterruptedException;

  /** Does what the journals lack. */
  default void complete(List<Unit> units, Path folder) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    SortedMap<Integer, List<Unit>> byTasksLeft = new TreeMap<>(Comparator.reverseOrder());
    try (Meter meter = new Meter("Proving", "proofs")) {
      for (Unit unit : units) {
        int tasks = Journal.tasksLeft(folder, unit);
        byTasksLeft.computeIfAbsent(tasks, count -> new ArrayList<>()).add(unit);
        meter.expect(tasks);
      }
      List<Unit> pending = byTasksLeft.headMap(0).values().stream().flatMap(List::stream).toList();
      if (!pending.isEmpty()) {
        perform(pending, folder, meter);
      }
    }
  }
}
