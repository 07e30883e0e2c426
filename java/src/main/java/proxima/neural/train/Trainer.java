package proxima.neural.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import proxima.neural.torch.TensorScopes;

/** The training loop. Each thread takes whole groups, and libtorch starts no threads of its own. */
final class Trainer<B> implements AutoCloseable {
  private final Trainable<B> model;
  private final ExecutorService threads;

  Trainer(Trainable<B> model, int jobs) {
    this.model = model;
    threads = Executors.newFixedThreadPool(jobs);
  }

  /** Goes on from a point of the curves until so many updates are done, and then validates. */
  CurvePoint train(CurvePoint last, int until, IntConsumer progress) throws DivergenceException {
    long start = System.nanoTime();
    double tacticLoss = 0;
    double definitionLoss = 0;
    long steps = 0;
    List<CompletableFuture<B>> prepared = started(model.groups(last.update()));
    for (int update = last.update(); update < until; update++) {
      List<B> groups = joined(prepared);
      // The largest groups start first, so that the threads end together.
      groups.sort(Comparator.comparingInt(model::size).reversed());
      List<CompletableFuture<Gradients>> computing =
          started(
              groups.stream()
                  .<Supplier<Gradients>>map(group -> () -> model.gradients(group))
                  .toList());
      // Queued behind the gradients, the next groups fill the time in which a thread would wait.
      prepared = started(model.groups(update + 1));
      List<Gradients> gradients = joined(computing);
      boolean isFinite = step(groups, gradients, model.schedule().pace(update));
      for (Gradients group : gradients) {
        group.ofParameters().close();
        tacticLoss += group.tacticLoss();
        definitionLoss += group.definitionLoss() * group.steps();
        steps += group.steps();
      }
      if (!isFinite) {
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

  private Hits validate() {
    List<Supplier<Hits>> parts =
        model.validation().stream()
            .<Supplier<Hits>>map(part -> () -> TensorScopes.withoutGradients(part))
            .toList();
    return joined(started(parts)).stream().reduce(Hits.NONE, Hits::plus);
  }

  /** Changes nothing, and returns false, unless the losses and gradients are all numbers. */
  private boolean step(List<B> groups, List<Gradients> gradients, double pace) {
    boolean isFinite =
        gradients.stream().allMatch(it -> Float.isFinite(it.tacticLoss()))
            && TensorScopes.get(() -> model.optimiser().step(gradients, pace));
    if (isFinite) {
      model.afterStep(groups, gradients, pace);
    }
    return isFinite;
  }

  private <T> List<CompletableFuture<T>> started(List<Supplier<T>> work) {
    return work.stream().map(it -> CompletableFuture.supplyAsync(it, threads)).toList();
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
  }
}
