package proxima.neural.train;

import proxima.neural.dataset.Dataset;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import proxima.neural.train.Evaluator.Hits;
import proxima.neural.train.LossFunction.Gradients;

/** The training loop. Each thread takes whole lessons, and libtorch starts none of its own. */
final class Trainer implements AutoCloseable {
  private static final int VALIDATION_STEPS = 2000;

  private final Dataset dataset;
  private final TrainingSettings settings;
  private final TrainingState state;
  private final LossFunction lossFunction;
  private final EpochOrder order;
  private final NegativeSampler negatives;
  private final int[] tactics;
  private final List<Evaluator.LibrarySample> validation;
  private final ExecutorService threads;

  Trainer(Dataset dataset, TrainingSettings settings, TrainingState state, int jobs) throws IOException {
    this.dataset = dataset;
    this.settings = settings;
    this.state = state;
    order = new EpochOrder(dataset, settings.seed());
    if (order.groupsInEpoch() == 0) {
      throw new IOException("the dataset has no steps to train on; extract more libraries");
    }
    lossFunction = new LossFunction(state.network, state.parameters, settings);
    negatives = new NegativeSampler(dataset);
    tactics = DatasetAdapter.tactics(state.network.tactics(), dataset);
    validation = Evaluator.sample(dataset, (library, step) -> step.isHeldOut(), VALIDATION_STEPS);
    threads = Executors.newFixedThreadPool(jobs);
  }

  /** Goes on from a report until so many updates are done, and then validates. */
  CurvePoint train(CurvePoint last, int until, IntConsumer progress) throws DivergenceException {
    long start = System.nanoTime();
    double tacticLoss = 0;
    double definitionLoss = 0;
    long steps = 0;
    List<CompletableFuture<TrainingBatch>> planned = plan(last.update());
    for (int update = last.update(); update < until; update++) {
      List<TrainingBatch> batches = joined(planned);
      List<CompletableFuture<Gradients>> started = gradients(batches);
      // Queued behind the corrections, planning fills the time in which a thread would wait.
      planned = plan(update + 1);
      List<Gradients> results = joined(started);
      boolean isSound = state.learn(batches, results, update);
      for (int i = 0; i < batches.size(); i++) {
        results.get(i).gradients().close();
        tacticLoss += results.get(i).tacticLoss();
        definitionLoss += results.get(i).definitionLoss() * batches.get(i).tactics.size();
        steps += batches.get(i).tactics.size();
      }
      if (!isSound) {
        throw new DivergenceException(update + 1);
      }
      progress.accept(update + 1);
    }
    Hits hits = validate();
    return new CurvePoint(
        until,
        last.seconds() + (System.nanoTime() - start) / 1e9,
        tacticLoss / steps,
        definitionLoss / steps,
        (double) hits.top1() / hits.steps(),
        (double) hits.top10() / hits.steps());
  }

  private List<CompletableFuture<TrainingBatch>> plan(int update) {
    return IntStream.range(0, settings.groups())
        .mapToObj(i -> order.group((long) update * settings.groups() + i))
        .map(
            group ->
                CompletableFuture.supplyAsync(
                    () -> new BatchBuilder(dataset, settings, group).plan(negatives, tactics),
                    threads))
        .toList();
  }

  /** Starts the largest first, so that the threads end together. */
  private List<CompletableFuture<Gradients>> gradients(List<TrainingBatch> batches) {
    batches.sort(Comparator.comparingInt(TrainingBatch::vertices).reversed());
    return batches.stream()
        .map(
            batch ->
                CompletableFuture.supplyAsync(
                    () -> lossFunction.gradients(batch, state.table.embeddings()), threads))
        .toList();
  }

  private Hits validate() {
    Evaluator evaluator = new Evaluator(dataset, state.network, state.table.embeddings());
    List<CompletableFuture<Hits>> hits =
        validation.stream()
            .map(group -> CompletableFuture.supplyAsync(() -> evaluator.evaluate(group), threads))
            .toList();
    return joined(hits).stream().reduce(Hits.NONE, Hits::plus);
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
    lossFunction.close();
  }
}
