package proxima.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import proxima.toolchain.Coqc;
import proxima.toolchain.Futures;
import proxima.toolchain.Meter;
import proxima.toolchain.Terminal;

/**
 * This machine's cores.
 *
 * @param isPinned whether each job, with all that it starts, is held to one core
 */
public record LocalCrew(Coqc coqc, Map<String, String> environment, int jobs, boolean isPinned)
    implements Crew {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final String ALLOWED = "Cpus_allowed_list:";
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  @Override
  public void perform(List<Unit> units, Path folder, Meter meter)
      throws IOException, InterruptedException {
    List<Integer> cores = isPinned ? cores() : List.of();
    if (isPinned && cores.size() < jobs) {
      Terminal.say("Warning: the jobs do not each get one core, so their times do not compare.");
    }
    Queue<Unit> waiting = new ConcurrentLinkedQueue<>(units);
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try {
      var shifts = new ExecutorCompletionService<Boolean>(threads);
      for (int job = 0; job < jobs; job++) {
        List<String> launcher =
            cores.size() < jobs
                ? List.of()
                : List.of(TASKSET.toString(), "-c", "" + cores.get(job));
        Worker worker = new Worker(coqc, environment, folder, launcher);
        var unused = shifts.submit(() -> drain(waiting, worker, meter)); // take() returns it
      }
      for (int job = 0; job < jobs; job++) {
        Futures.await(shifts.take());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static boolean drain(Queue<Unit> waiting, Worker worker, Meter meter)
      throws IOException, InterruptedException {
    for (Unit unit = waiting.poll(); unit != null; unit = waiting.poll()) {
      worker.perform(unit, () -> meter.advance(1));
    }
    return true;
  }

  /** None where a process cannot be pinned. */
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
