package proxima.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * Answers the questions of several threads in batches. The questions that come while one batch runs
 * make the next, so a thread that is alone waits for nobody.
 */
public final class Batcher<Q, A> {
  private record Request<Q, A>(Q question, CompletableFuture<A> answer) {}

  private final int largest;
  private final Function<List<Q>, List<A>> work;
  private final Queue<Request<Q, A>> waiting = new ConcurrentLinkedQueue<>();

  /** The thread that holds this runs a batch. It is fair, so answered threads leave first. */
  private final Lock turn = new ReentrantLock(true);

  /** {@code work} returns an answer for each of at most {@code largest} questions. */
  public Batcher(int largest, Function<List<Q>, List<A>> work) {
    this.largest = largest;
    this.work = work;
  }

  /** A failure of the work comes as a {@link java.util.concurrent.CompletionException}. */
  public List<A> answer(List<Q> questions) {
    List<Request<Q, A>> own =
        questions.stream().map(it -> new Request<Q, A>(it, new CompletableFuture<>())).toList();
    waiting.addAll(own);
    turn.lock();
    try {
      while (!own.stream().allMatch(it -> it.answer.isDone())) {
        List<Request<Q, A>> batch = new ArrayList<>();
        while (batch.size() < largest && !waiting.isEmpty()) {
          batch.add(waiting.remove());
        }
        run(batch);
      }
    } finally {
      turn.unlock();
    }
    return own.stream().map(it -> it.answer.join()).toList();
  }

  private void run(List<Request<Q, A>> batch) {
    try {
      List<A> answers = work.apply(batch.stream().map(Request::question).toList());
      for (int i = 0; i < batch.size(); i++) {
        batch.get(i).answer.complete(answers.get(i));
      }
    } catch (RuntimeException | Error e) {
      if (batch.size() == 1) {
        batch.get(0).answer.completeExceptionally(e);
      } else {
        // One question, or the size of the batch, must not fail the others.
        batch.forEach(request -> run(List.of(request)));
      }
    }
  }
}
