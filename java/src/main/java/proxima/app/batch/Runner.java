package proxima.app.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import proxima.support.Progress;

/** Runs work units, and writes their {@link Journal}s in a folder. */
public interface Runner {
  /** Runs unfinished units. They come with the longest first. */
  void perform(List<WorkUnit> units, Path folder, Progress progress)
      throws IOException, InterruptedException;

  /** Runs the tasks that have no result in their journal, or one that is no verdict. */
  default void complete(List<WorkUnit> units, Path folder)
      throws IOException, InterruptedException {
    SortedMap<Integer, List<WorkUnit>> byTasksLeft = new TreeMap<>(Comparator.reverseOrder());
    boolean mends = units.stream().anyMatch(it -> it.mending() != null);
    try (Progress progress =
        mends ? Progress.of("Mending", "files") : Progress.of("Proving", "proofs")) {
      for (WorkUnit unit : units) {
        int tasks = Journal.reopen(folder, unit);
        byTasksLeft.computeIfAbsent(tasks, count -> new ArrayList<>()).add(unit);
        progress.expect(tasks);
      }
      List<WorkUnit> pending =
          byTasksLeft.headMap(0).values().stream().flatMap(List::stream).toList();
      if (!pending.isEmpty()) {
        perform(pending, folder, progress);
      }
    }
  }
}
