package proxima.search.tidy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CloserMinimiserTest {
  @Test
  void keepsExactlyTheItemsThatAreNeeded() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<Integer> items = IntStream.range(0, random.nextInt(30)).boxed().toList();
      List<Integer> needed = items.stream().filter(it -> random.nextInt(5) == 0).toList();
      assertEquals(needed, CloserMinimiser.needed(items, some -> some.containsAll(needed)));
    }
  }

  @Test
  void findsOneItemInFewerTrialsThanHalfTheItems() {
    List<Integer> items = IntStream.range(0, 32).boxed().toList();
    for (int needed : items) {
      AtomicInteger trials = new AtomicInteger();
      CloserMinimiser.needed(items, some -> trials.incrementAndGet() > 0 && some.contains(needed));
      assertTrue(trials.get() < items.size() / 2, trials + " trials");
    }
  }
}
