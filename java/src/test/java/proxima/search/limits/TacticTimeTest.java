package proxima.search.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TacticTimeTest {
  private static TacticTime patient(long searchMillis) {
    return new TacticTime(Limits.DEFAULT, true, searchMillis);
  }

  private static List<Integer> runs(TacticTime time) {
    return IntStream.iterate(time.first(false), it -> it > 0, time::after).boxed().toList();
  }

  @Test
  void eachRunGetsMoreUpToAShareOfTheSearch() {
    assertEquals(List.of(25, 125, 625, 3000), runs(patient(60_000)));
    assertEquals(List.of(25, 125, 200), runs(patient(1_000)));
  }

  @Test
  void thePapersSearchRunsEachTacticOnce() {
    assertEquals(List.of(900), runs(new TacticTime(Limits.DEFAULT, false, 60_000)));
  }

  @Test
  void longRunsUseUpTheirShare() {
    TacticTime time = patient(10_000);
    time.observe(2_200_000);
    assertEquals(0, time.after(125));
  }

  @Test
  void whereAllTacticsAreSlowAFirstRunGetsMore() {
    TacticTime time = patient(10_000);
    IntStream.range(0, 100).forEach(unused -> time.observe(20_000));
    assertEquals(150, time.first(false));
  }
}
