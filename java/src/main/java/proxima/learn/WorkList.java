package proxima.learn;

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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works on libraries in parallel, and on whatever each turns out to load. */
public final class WorkList {
  private final LoadPath loadPath;
  private final Chore chore;
  private final Progress progress;
  private final Set<String> seen = new HashSet<>();

  /** Largest first, so that no long file is left to run alone at the end. */
  private final Queue<Job> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Job::bytes).reversed());

  private final List<Chore.Outcome> outcomes = new ArrayList<>();
  private int learnt;
  private int known;
  private int skipped;

  private record Job(Library library, long bytes) {}

  /** Each of the libraries comes after those that it loads. */
  public record Summary(int learnt, int known, int skipped, List<Library> libraries) {}

  private WorkList(LoadPath loadPath, Chore chore) {
    this.loadPath = loadPath;
    this.chore = chore;
    this.progress = chore.progress();
  }

  public static Summary run(List<Library> libraries, LoadPath loadPath, Chore chore, int jobs)
      throws IOException, InterruptedException, BadRequestException {
    chore.replayer().checkRecorder();
    WorkList work = new WorkList(loadPath, chore);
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
                Comparator.comparingInt(Chore.Outcome::otherLoads)
                    .thenComparing(outcome -> outcome.library().name()))
            .map(Chore.Outcome::library)
            .toList();
    return new Summary(work.learnt, work.known, work.skipped, ordered);
  }

  private void drain(CompletionService<Chore.Outcome> workers, int jobs)
      throws IOException, InterruptedException, BadRequestException {
    int running = 0;
    while (running > 0 || !waiting.isEmpty()) {
      if (running < jobs && !waiting.isEmpty()) {
        Library library = waiting.remove().library();
        var unused = workers.submit(() -> chore.perform(library)); // take() returns it
        running++;
      } else {
        finish(outcome(workers.take()));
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
      progress.skipped(name, "it is not on the load path; give its folder with -R or -Q");
      return;
    }
    Job job = new Job(library.get(), library.get().sourceBytes());
    waiting.add(job);
    progress.added(job.bytes());
  }

  private void finish(Chore.Outcome outcome) {
    switch (outcome.fate()) {
      case LEARNT -> learnt++;
      case KNOWN -> known++;
      case SKIPPED -> skipped++;
    }
    outcomes.add(outcome);
    outcome.loads().forEach(this::add);
    progress.finished(outcome.library().sourceBytes());
  }

  private static Chore.Outcome outcome(Future<Chore.Outcome> done)
      throws IOException, InterruptedException, BadRequestException {
    try {
      return done.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof BadRequestException refusal) {
        throw refusal;
      } else if (e.getCause() instanceof InterruptedException interruption) {
        throw interruption;
      }
      throw new IllegalStateException(e);
    }
  }
}
