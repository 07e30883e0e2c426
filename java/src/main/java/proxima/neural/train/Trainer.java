package proxima.neural.train;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.bytedeco.pytorch.Scalar;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.Precision;
import proxima.neural.torch.TensorScopes;

/**
 * The training loop. On the CPU each thread builds and differentiates whole micro-batches, and
 * libtorch starts no threads of its own. On a GPU the threads only build them, several updates
 * ahead, and the caller's thread queues the device's work without waiting for its results.
 */
public final class Trainer implements AutoCloseable {
  /** Each update that is ready takes memory on the device. */
  private static final int MOST_UPDATES_AHEAD = 24;

  private final Trainable model;
  private final Workload workload;
  private final boolean isOneStream;
  private final ThreadPoolExecutor threads;
  private final Deque<List<CompletableFuture<MicroBatch>>> ahead = new ArrayDeque<>();
  private int done;

  /** Starts after so many updates. */
  public Trainer(Trainable model, Workload workload, int done) {
    this.model = model;
    this.workload = workload;
    this.done = done;
    isOneStream = model.device().wantsLargeBatches();
    int jobs = workload.jobs();
    threads = new ThreadPoolExecutor(jobs, jobs, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
  }

  /** Turns TF32 on if it leaves the next loss as it is, and says so. */
  public String choosePrecision() {
    try (MicroBatch batch = model.microBatches(done, workload.groups()).get(0).get()) {
      return Precision.choose(
          () -> {
            try (Gradients gradients = model.gradients(batch)) {
              return TensorScopes.get(() -> gradients.losses().get(0).item_double())
                  / batch.steps();
            }
          });
    }
  }

  /** Goes on until so many updates are done, and returns their losses. */
  public MeanLosses train(int until, IntConsumer progress) throws DivergenceException {
    try (LossLog log = new LossLog(done)) {
      while (done < until) {
        buildAhead(done);
        List<MicroBatch> batches = new ArrayList<>();
        ahead.remove().forEach(future -> batches.add(future.join()));
        // The largest start first, so that the threads end together.
        batches.sort(Comparator.comparingInt(MicroBatch::work).reversed());
        List<Supplier<Gradients>> gradients = batches.stream().map(this::differentiating).toList();
        // Queued behind the gradients, the next batches fill the time in which a thread would wait.
        buildAhead(done + 1);
        TensorScopes.run(() -> step(batches, gradients, log));
        batches.forEach(MicroBatch::close);
        progress.accept(++done);
        log.readIfDue();
      }
      return log.read();
    }
  }

  private void buildAhead(int next) {
    int updates = isOneStream ? Math.min(workload.jobs() + 1, MOST_UPDATES_AHEAD) : 1;
    while (ahead.size() < updates && next + ahead.size() < model.schedule().updates()) {
      ahead.add(started(model.microBatches(next + ahead.size(), workload.groups())));
    }
  }

  private Supplier<Gradients> differentiating(MicroBatch batch) {
    Supplier<Gradients> work = () -> model.gradients(batch);
    return isOneStream ? work : CompletableFuture.supplyAsync(work, threads)::join;
  }

  /**
   * Sums the gradients in their order, so that the number of threads does not change the result.
   */
  private void step(List<MicroBatch> batches, List<Supplier<Gradients>> parts, LossLog log) {
    Tensor losses = model.device().zeros(2);
    Tensor mean = model.device().zeros(model.optimiser().size());
    Scalar share = new Scalar(1.0 / (Schedule.GROUP_STEPS * model.schedule().groups()));
    List<Tensor> ofEmbeddings = new ArrayList<>();
    for (Supplier<Gradients> part : parts) {
      try (Gradients gradients = part.get()) {
        losses.add_(gradients.losses());
        mean.add_(gradients.ofParameters(), share);
        gradients.ofEmbeddings().ifPresent(ofEmbeddings::add);
      }
    }
    log.add(batches, losses, model.optimiser().step(mean, done));
    model.updateEmbeddings(batches, ofEmbeddings, model.schedule().pace(done));
  }

  Hits validate() {
    List<Supplier<Hits>> parts =
        model.validation().stream()
            .<Supplier<Hits>>map(part -> () -> TensorScopes.withoutGradients(part))
            .toList();
    return started(parts).stream().map(CompletableFuture::join).reduce(Hits.NONE, Hits::plus);
  }

  private <T> List<CompletableFuture<T>> started(List<Supplier<T>> work) {
    return work.stream().map(it -> CompletableFuture.supplyAsync(it, threads)).toList();
  }

  /** Waits for the threads, since they use tensors that are freed next. */
  @Override
  public void close() {
    threads.getQueue().clear();
    threads.shutdown();
    try {
      threads.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    ahead.stream()
        .flatMap(List::stream)
        .filter(future -> future.isDone() && !future.isCompletedExceptionally())
        .forEach(future -> future.join().close());
  }
}
