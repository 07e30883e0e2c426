package proxima.train;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import proxima.dataset.Dataset;
import proxima.train.Exam.Marks;
import proxima.train.Tutor.Correction;

/** The training loop. Each thread takes whole lessons, and libtorch starts none of its own. */
final class Trainer implements AutoCloseable {
  private static final int VALIDATION_STEPS = 2000;

  private final Dataset dataset;
  private final Settings settings;
  private final Student student;
  private final Tutor tutor;
  private final Curriculum curriculum;
  private final Rivals rivals;
  private final int[] tactics;
  private final List<Exam.Paper> validation;
  private final ExecutorService threads;

  Trainer(Dataset dataset, Settings settings, Student student, int jobs) throws IOException {
    this.dataset = dataset;
    this.settings = settings;
    this.student = student;
    curriculum = new Curriculum(dataset, settings.seed());
    if (curriculum.groupsInEpoch() == 0) {
      throw new IOException("the dataset has no steps to train on; extract more libraries");
    }
    tutor = new Tutor(student.network, student.parameters, settings);
    rivals = new Rivals(dataset);
    tactics = Transfer.tactics(student.network.tactics(), dataset);
    validation = Exam.sample(dataset, (library, step) -> step.isHeldOut(), VALIDATION_STEPS);
    threads = Executors.newFixedThreadPool(jobs);
  }

  /** Goes on from a report until so many updates are done, and then validates. */
  Report train(Report last, int until, IntConsumer progress) throws DivergenceException {
    long start = System.nanoTime();
    double tacticLoss = 0;
    double definitionLoss = 0;
    long steps = 0;
    List<CompletableFuture<Lesson>> planned = plan(last.update());
    for (int update = last.update(); update < until; update++) {
      List<Lesson> lessons = joined(planned);
      List<CompletableFuture<Correction>> started = correct(lessons);
      // Queued behind the corrections, planning fills the time in which a thread would wait.
      planned = plan(update + 1);
      List<Correction> corrections = joined(started);
      boolean isSound = student.learn(lessons, corrections, update);
      for (int i = 0; i < lessons.size(); i++) {
        corrections.get(i).gradients().close();
        tacticLoss += corrections.get(i).tacticLoss();
        definitionLoss += corrections.get(i).definitionLoss() * lessons.get(i).tactics.size();
        steps += lessons.get(i).tactics.size();
      }
      if (!isSound) {
        throw new DivergenceException(update + 1);
      }
      progress.accept(update + 1);
    }
    Marks marks = validate();
    return new Report(
        until,
        last.seconds() + (System.nanoTime() - start) / 1e9,
        tacticLoss / steps,
        definitionLoss / steps,
        (double) marks.top1() / marks.steps(),
        (double) marks.top10() / marks.steps());
  }

  private List<CompletableFuture<Lesson>> plan(int update) {
    return IntStream.range(0, settings.groups())
        .mapToObj(i -> curriculum.group((long) update * settings.groups() + i))
        .map(
            group ->
                CompletableFuture.supplyAsync(
                    () -> new LessonPlanner(dataset, settings, group).plan(rivals, tactics),
                    threads))
        .toList();
  }

  /** Starts the largest first, so that the threads end together. */
  private List<CompletableFuture<Correction>> correct(List<Lesson> lessons) {
    lessons.sort(Comparator.comparingInt(Lesson::vertices).reversed());
    return lessons.stream()
        .map(
            lesson ->
                CompletableFuture.supplyAsync(
                    () -> tutor.correct(lesson, student.table.embeddings()), threads))
        .toList();
  }

  private Marks validate() {
    Exam exam = new Exam(dataset, student.network, student.table.embeddings());
    List<CompletableFuture<Marks>> marks =
        validation.stream()
            .map(paper -> CompletableFuture.supplyAsync(() -> exam.mark(paper), threads))
            .toList();
    return joined(marks).stream().reduce(Marks.NONE, Marks::plus);
  }

  private static <T> List<T> joined(List<CompletableFuture<T>> futures) {
    List<T> results = new ArrayList<>();
    // A failure must wait for the others, which use tensors that would then be freed.
    CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new)).join();
    futures.forEach(future -> results.add(future.join()));
    return results;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    tutor.close();
  }
}
