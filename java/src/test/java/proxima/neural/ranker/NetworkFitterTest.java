package proxima.neural.ranker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetworkFitterTest {
  private static Features of(int... present) {
    Features.Builder features = new Features.Builder();
    features.add("always", 1);
    IntStream.of(present).forEach(it -> features.add(it, 1));
    return features.build();
  }

  private static Example example(int library, Features input, double target) {
    return new Example(library, List.of(input), 1, new float[] {(float) target});
  }

  private static SparseNetwork fit(
      Loss loss, IntFunction<Example> examples, Optional<SparseNetwork> start) {
    var settings = new NetworkFitter.Settings(List.of(loss), 12, 5, 0.1, 0, 0);
    return NetworkFitter.fit(IntStream.range(0, 2000).mapToObj(examples).toList(), settings, start);
  }

  private static double output(SparseNetwork network, int... present) {
    return network.output(network.sums(of(present)), 0);
  }

  @Test
  void learnsWhatNoSumOfFeaturesCouldSay() {
    SparseNetwork network =
        fit(
            Loss.LOGISTIC,
            i -> example(0, of(1 + i % 2, 3 + i / 2 % 2), (i ^ (i / 2)) % 2),
            Optional.empty());
    assertTrue(output(network, 1, 3) < -2 && output(network, 2, 4) < -2);
    assertTrue(output(network, 1, 4) > 2 && output(network, 2, 3) > 2);
  }

  @Test
  void learnsTheMeanTimeAndNotTheUsualOne() {
    SparseNetwork network =
        fit(Loss.GAMMA, i -> example(0, of(), i % 10 == 0 ? 91 : 1), Optional.empty());
    assertEquals(10, Math.exp(output(network)), 2);
  }

  @Test
  void leavesOutTheFeaturesOfOneLibrary() {
    SparseNetwork network =
        fit(Loss.LOGISTIC, i -> example(i % 8, of(1, 100 + i % 8), i % 2), Optional.empty());
    assertTrue(network.knows(1));
    assertFalse(network.knows(100));
  }

  @Test
  void keepsWhatItKnewWhenItGoesOnWithOtherExamples() {
    SparseNetwork first =
        fit(Loss.LOGISTIC, i -> example(0, of(1 + i % 2), i % 2), Optional.empty());
    SparseNetwork second =
        fit(Loss.LOGISTIC, i -> example(0, of(3 + i % 2), i % 2), Optional.of(first));
    assertTrue(output(second, 1) < -2 && output(second, 2) > 2);
    assertTrue(output(second, 3) < -2 && output(second, 4) > 2);
  }
}
