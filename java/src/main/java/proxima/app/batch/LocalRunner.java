package proxima.app.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import proxima.coq.toolchain.Coqc;
import proxima.support.Futures;
import proxima.support.Progress;
import proxima.support.Terminal;

/**
 * Runs work units on this machine's cores.
 *
 * @param isPinned whether each job, with all that it starts, is held to cores of its own
 */
public record LocalRunner(Coqc coqc, Map<String, String> environment, int jobs, boolean isPinned)
    implements Runner {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final String ALLOWED = "Cpus_allowed_list:";
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  @Override
  public void perform(List<WorkUnit> units, Path folder, Progress progress)
      throws IOException, InterruptedException {
    List<List<String>> launchers = launchers(WorkUnit.mostCores(units));
    Queue<WorkUnit> waiting = new ConcurrentLinkedQueue<>(units);
    ExecutorService threads = Executors.newFixedThreadPool(launchers.size());
    try {
      var jobsDone = new ExecutorCompletionService<Boolean>(threads);
      for (List<String> launcher : launchers) {
        UnitRunner runner = new UnitRunner(coqc, environment, folder, launcher);
        var unused = jobsDone.submit(() -> drain(waiting, runner, progress)); // take() returns it
      }
      for (int job = 0; job < launchers.size(); job++) {
        Futures.await(jobsDone.take());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Returns what goes before {@code coqc} for each job. Jobs of several cores may be fewer. */
  private List<List<String>> launchers(int coresEach) throws IOException {
    int fitting = Math.max(1, Runtime.getRuntime().availableProcessors() / coresEach);
    int count = coresEach == 1 ? jobs : Math.min(jobs, fitting);
    List<Integer> cores = isPinned ? cores() : List.of();
    if (cores.size() >= count * coresEach) {
      return pinned(cores, count, coresEach);
    }
    if (isPinned) {
      Terminal.say(
          "Warning: the jobs do not each get %s, so their times do not compare."
              .formatted(coresEach == 1 ? "one core" : coresEach + " cores"));
    }
    return Collections.nCopies(count, List.of());
  }

  /** Returns commands that hold each job to the next of these cores. */
  static List<List<String>> pinned(List<Integer> cores, int jobs, int coresEach) {
    List<List<String>> launchers = new ArrayList<>();
    for (int job = 0; job < jobs; job++) {
      List<Integer> own = cores.subList(job * coresEach, (job + 1) * coresEach);
      String list = own.stream().map(String::valueOf).collect(Collectors.joining(","));
      launchers.add(List.of(TASKSET.toString(), "-c", list));
    }
    return launchers;
  }

  private static boolean drain(Queue<WorkUnit> waiting, UnitRunner runner, Progress progress)
      throws IOException, InterruptedException {
    for (WorkUnit unit = waiting.poll(); unit != null; unit = waiting.poll()) {
      runner.perform(unit, () -> progress.advance(1));
    }
    return true;
  }

  /** Returns the cores that this process may use, or none if a job cannot be pinned to one. */
  private static List<Integer> cores() throws IOException {
    List<Integer> cores = new ArrayList<>();
    if (Files.isReadable(STATUS) && Files.isExecutable(TASKSET)) {
      for (String line : Files.readAllLines(STATUS)) {
        String ranges = line.startsWith(ALLOWED) ? line.substring(ALLOWED.length()).strip() : "";
        for (String range : ranges.isEmpty() ? new String[0] : ranges.split(",", -1)) {
          String[] ends = range.split("-", -1);
          IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
              .forEach(cores::add);
        }
      }
    }
    return cores;
  }
}
