package proxima.knowledge.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import proxima.knowledge.library.Library;
import proxima.knowledge.library.LoadPath;
import proxima.support.BadRequestException;
import proxima.support.Futures;
import proxima.support.Progress;

/** Works on libraries in parallel, and on whatever each turns out to load. */
public final class WorkList {
  private final LoadPath loadPath;
  private final LibraryTask task;
  private final Progress progress;
  private final Set<String> seen = new HashSet<>();

  /** The largest comes first, so that no long file is left to run alone at the end. */
  private final Queue<Job> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Job::bytes).reversed());

  private final List<LibraryTask.Done> outcomes = new ArrayList<>();
  private int learnt;
  private int known;
  private int skipped;

  private record Job(Library library, long bytes) {}

  /** What a run has done. Each of the libraries comes after those that it loads. */
  public record Totals(
      int learnt, int known, int skipped, List<Library> libraries, boolean hasSkippedAllAskedFor) {}

  private WorkList(LoadPath loadPath, LibraryTask task, Progress progress) {
    this.loadPath = loadPath;
    this.task = task;
    this.progress = progress;
  }

  public static Totals run(
      List<Library> libraries, LoadPath loadPath, LibraryTask task, int jobs, Progress progress)
      throws IOException, InterruptedException, BadRequestException {
    task.replayer().checkRecorder();
    WorkList work = new WorkList(loadPath, task, progress);
    libraries.stream().map(Library::name).forEach(work::add);
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      work.drain(new ExecutorCompletionService<>(threads), jobs);
    } finally {
      threads.shutdownNow();
    }
    // A library loads more than any that it loads.
    List<Library> ordered =
        work.outcomes.stream()
            .sorted(
                Comparator.comparingInt(LibraryTask.Done::otherLoads)
                    .thenComparing(outcome -> outcome.library().name()))
            .map(LibraryTask.Done::library)
            .toList();
    Set<String> askedFor = libraries.stream().map(Library::name).collect(Collectors.toSet());
    boolean hasAny =
        work.outcomes.stream()
            .anyMatch(
                it ->
                    it.status() != LibraryTask.Status.SKIPPED
                        && askedFor.contains(it.library().name()));
    return new Totals(work.learnt, work.known, work.skipped, ordered, work.skipped > 0 && !hasAny);
  }

  private void drain(CompletionService<LibraryTask.Done> workers, int jobs)
      throws IOException, InterruptedException, BadRequestException {
    int running = 0;
    while (running > 0 || !waiting.isEmpty()) {
      if (running < jobs && !waiting.isEmpty()) {
        Library library = waiting.remove().library();
        var unused = workers.submit(() -> task.perform(library)); // take() returns it
        running++;
      } else {
        finish(Futures.await(workers.take(), BadRequestException.class));
        running--;
      }
    }
  }

  private void add(String name) {
    if (name.startsWith("Proxima.") || !seen.add(name)) {
      return;
    }
    Optional<Library> library = loadPath.find(name);
    if (library.isEmpty()) {
      skipped++;
      LibraryTask.reportSkipped(name, "it is not on the load path; give its folder with -R or -Q");
      return;
    }
    Job job = new Job(library.get(), library.get().sourceBytes());
    waiting.add(job);
    progress.expect(1, job.bytes());
  }

  private void finish(LibraryTask.Done outcome) {
    switch (outcome.status()) {
      case LEARNT -> learnt++;
      case KNOWN -> known++;
      case SKIPPED -> skipped++;
    }
    outcomes.add(outcome);
    outcome.loads().forEach(this::add);
    progress.advance(1, outcome.library().sourceBytes());
  }
}
