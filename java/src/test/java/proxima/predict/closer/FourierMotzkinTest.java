package proxima.predict.closer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import proxima.predict.closer.FourierMotzkin.Relation;
import proxima.predict.closer.FourierMotzkin.Row;

class FourierMotzkinTest {
  private static final int REACH = 12;

  private static boolean holds(Row row, int x, int y, int z) {
    long[] factors = row.factors();
    long sum = factors[0] * x + factors[1] * y + factors[2] * z + factors[3];
    return switch (row.relation()) {
      case ZERO -> sum == 0;
      case AT_LEAST_ZERO -> sum >= 0;
      case POSITIVE -> sum > 0;
    };
  }

  private static boolean hasSmallSolution(List<Row> rows) {
    for (int x = -REACH; x <= REACH; x++) {
      for (int y = -REACH; y <= REACH; y++) {
        for (int z = -REACH; z <= REACH; z++) {
          int[] point = {x, y, z};
          if (rows.stream().allMatch(it -> holds(it, point[0], point[1], point[2]))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static Row row(int number, Relation relation, long... factors) {
    return new Row(factors, relation, 1L << number);
  }

  /** Such rows have a small solution if they have any, and elimination is exact on them. */
  @Property(seed = "1", tries = 150)
  void decidesBoundsOnDifferencesAndNamesRowsThatContradictEachOther(@ForAll long seed) {
    Random random = new Random(seed);
    List<Row> rows = new ArrayList<>();
    while (rows.size() < 4) {
      long[] factors = {0, 0, 0, random.nextInt(5) - 2};
      factors[random.nextInt(3)]++;
      factors[random.nextInt(3)]--;
      rows.add(row(rows.size(), Relation.values()[random.nextInt(3)], factors));
    }
    long origins = FourierMotzkin.refute(rows, true, new Work());
    assertEquals(origins == 0, hasSmallSolution(rows));
    assertEquals(
        origins == 0,
        hasSmallSolution(rows.stream().filter(it -> (it.origins() & origins) != 0).toList()));
  }

  @Property(seed = "1", tries = 150)
  void neverRefutesRowsThatHaveASolution(@ForAll long seed, @ForAll boolean isIntegral) {
    Random random = new Random(seed);
    List<Row> rows = new ArrayList<>();
    while (rows.size() < 6) {
      Row row =
          row(rows.size(), Relation.values()[random.nextInt(3)], random.longs(4, -6, 7).toArray());
      if (holds(row, 2, -1, 3)) {
        rows.add(row);
      }
    }
    assertEquals(0, FourierMotzkin.refute(rows, isIntegral, new Work()));
  }

  @Test
  void onlyIntegersHaveNothingBetweenZeroAndOne() {
    List<Row> rows = List.of(row(0, Relation.POSITIVE, 1, 0), row(1, Relation.POSITIVE, -1, 1));
    assertEquals(3, FourierMotzkin.refute(rows, true, new Work()));
    assertEquals(0, FourierMotzkin.refute(rows, false, new Work()));
  }

  @Test
  void numbersThatOverflowRefuteNothing() {
    long large = Long.MAX_VALUE / 2;
    List<Row> rows =
        List.of(
            row(0, Relation.AT_LEAST_ZERO, large, 1),
            row(1, Relation.AT_LEAST_ZERO, 1 - large, large));
    assertEquals(0, FourierMotzkin.refute(rows, false, new Work()));
  }
}
