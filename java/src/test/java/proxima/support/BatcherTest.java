package proxima.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class BatcherTest {
  private final List<List<Integer>> batches = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> gate = new CompletableFuture<>();
  private final Batcher<Integer, Integer> batcher =
      new Batcher<>(
          3,
          numbers -> {
            batches.add(numbers);
            gate.join();
            return numbers.stream().map(it -> 60 / it).toList();
          });

  /**
   * Each client asks once the one before it waits, and the first holds the work up till the end.
   */
  private List<CompletableFuture<List<Integer>>> ask(int... numbers) {
    List<CompletableFuture<List<Integer>>> answers = new ArrayList<>();
    for (int number : numbers) {
      answers.add(
          CompletableFuture.supplyAsync(
              () -> batcher.answer(List.of(number)),
              work -> {
                Thread client = new Thread(work);
                client.start();
                while (client.getState() != Thread.State.WAITING) {
                  Thread.onSpinWait();
                }
              }));
    }
    gate.complete(null);
    return answers;
  }

  @Test
  void thoseWhoWaitShareTheNextBatch() {
    List<Integer> answers = ask(1, 2, 3, 4, 5).stream().map(it -> it.join().get(0)).toList();
    assertEquals(List.of(60, 30, 20, 15, 12), answers);
    assertEquals(List.of(List.of(1), List.of(2, 3, 4), List.of(5)), batches);
  }

  @Test
  void aFailureReachesOnlyTheClientThatCausedIt() {
    List<CompletableFuture<List<Integer>>> answers = ask(1, 2, 0, 4);
    assertInstanceOf(
        ArithmeticException.class,
        assertThrows(CompletionException.class, answers.get(2)::join).getCause());
    assertEquals(List.of(30), answers.get(1).join());
    assertEquals(List.of(15), answers.get(3).join());
  }
}
