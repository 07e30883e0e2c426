package proxima.predict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import proxima.search.prover.Goal;

class PrefetchTest {
  private final List<Integer> worked = new ArrayList<>();
  private final Prefetch<Integer> forethought =
      new Prefetch<>(
          goal -> {
            worked.add(goal.node());
            return 10 * goal.node();
          });

  private static Goal goal(int node) {
    return new Goal(0, node, 0, 0, new int[0], -1);
  }

  @Test
  void worksOnceForAGoalThatItForesaw() {
    forethought.prepare(goal(1));
    forethought.prepare(goal(1));
    assertEquals(10, forethought.take(goal(1)));
    assertEquals(List.of(1), worked);
  }

  @Test
  void forgetsAGoalWhenAnotherComesFirst() {
    forethought.prepare(goal(1));
    assertEquals(20, forethought.take(goal(2)));
    assertEquals(10, forethought.take(goal(1)));
    assertEquals(List.of(1, 2, 1), worked);
  }
}
