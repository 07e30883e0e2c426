package proxima.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import proxima.toolchain.Meter;

/** Whoever does units, and writes their {@link Journal}s in a folder. */
public interface Crew {
  /** For units that are unfinished, from the longest. */
  void perform(List<Unit> units, Path folder, Meter meter) throws IOException, InterruptedException;

  /** Does what the journals lack. */
  default void complete(List<Unit> units, Path folder) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    Map<Unit, Integer> left = new IdentityHashMap<>();
    List<Unit> pending = new ArrayList<>();
    try (Meter meter = new Meter("Proving", "proofs")) {
      for (Unit unit : units) {
        int tasks = Journal.tasksLeft(folder, unit);
        if (tasks > 0) {
          left.put(unit, tasks);
          pending.add(unit);
          meter.expect(tasks);
        }
      }
      pending.sort(Comparator.comparingInt(unit -> -left.getOrDefault(unit, 0)));
      if (!pending.isEmpty()) {
        perform(pending, folder, meter);
      }
    }
  }
}
