package proxima.app.batch;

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
import proxima.coq.toolchain.Coqc;
import proxima.support.Futures;
import proxima.support.Progress;
import proxima.support.Terminal;

/**
 * Runs work units on this machine's cores.
 *
 * @param isPinned whether each job, with all that it starts, is held to one core
 */
public record LocalRunner(Coqc coqc, Map<String, String> environment, int jobs, boolean isPinned)
    implements Runner {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final String ALLOWED = "Cpus_allowed_list:";
  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  @Override
  public void perform(List<WorkUnit> units, Path folder, Progress progress)
      throws IOException, InterruptedException {
    List<Integer> cores = isPinned ? cores() : List.of();
    if (isPinned && cores.size() < jobs) {
      Terminal.say("Warning: the jobs do not each get one core, so their times do not compare.");
    }
    Queue<WorkUnit> waiting = new ConcurrentLinkedQueue<>(units);
    ExecutorService threads = Executors.newFixedThreadPool(jobs);
    try {
      var jobsDone = new ExecutorCompletionService<Boolean>(threads);
      for (int job = 0; job < jobs; job++) {
        List<String> launcher =
            cores.size() < jobs
                ? List.of()
                : List.of(TASKSET.toString(), "-c", "" + cores.get(job));
        Worker worker = new Worker(coqc, environment, folder, launcher);
        var unused = jobsDone.submit(() -> drain(waiting, worker, progress)); // take() returns it
      }
      for (int job = 0; job < jobs; job++) {
        Futures.await(jobsDone.take());
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static boolean drain(Queue<WorkUnit> waiting, Worker worker, Progress progress)
      throws IOException, InterruptedException {
    for (WorkUnit unit = waiting.poll(); unit != null; unit = waiting.poll()) {
      worker.perform(unit, () -> progress.advance(1));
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
