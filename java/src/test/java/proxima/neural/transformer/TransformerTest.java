package proxima.neural.transformer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeContainer;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.transformer.TransformerNetwork.Sequence;

class TransformerTest {
  private static final int VOCABULARY = 6;
  private static final TransformerShape SHAPE = new TransformerShape(2, 64, 12, 4);

  private static ComputeDevice device;

  @BeforeContainer
  static void chooseDevice() throws IOException {
    device = ComputeDevice.named("auto");
  }

  private static int[] tokens(Random random, int count) {
    return random.ints(count, Tokenizer.FIRST_BYTE, VOCABULARY).toArray();
  }

  private static float[] uncached(TransformerNetwork network, Sequence... sequences) {
    return TensorScopes.get(() -> ComputeDevice.toFloats(network.predict(List.of(sequences))));
  }

  private static float[] row(float[] rows, int row) {
    return Arrays.copyOfRange(rows, row * VOCABULARY, (row + 1) * VOCABULARY);
  }

  @Property(seed = "1", tries = 10)
  void cachedDecodingEqualsUncached(@ForAll long seed) {
    Random random = new Random(seed);
    int[] prompt = tokens(random, 1 + random.nextInt(SHAPE.goalTokens()));
    int[][] tactics = {tokens(random, 4), tokens(random, 4)};
    try (TransformerNetwork network = TransformerNetwork.random(SHAPE, VOCABULARY, device, seed)) {
      float[][] expected = {
        uncached(network, new Sequence(prompt, tactics[0])),
        uncached(network, new Sequence(prompt, tactics[1]))
      };
      TensorScopes.run(
          () -> {
            TransformerNetwork.Decoding decoding = network.start(prompt);
            assertArrayEquals(row(expected[0], 0), ComputeDevice.toFloats(decoding.next()), 1e-4f);
            for (int i = 0; i < 3; i++) {
              // The two tactics change places at each step, as they do in a beam.
              int first = i % 2;
              int[] parents = i == 0 ? new int[] {0, 0} : new int[] {1, 0};
              decoding =
                  network.extend(
                      decoding, parents, new int[] {tactics[first][i], tactics[1 - first][i]});
              float[] next = ComputeDevice.toFloats(decoding.next());
              assertArrayEquals(row(expected[first], i + 1), row(next, 0), 1e-4f);
              assertArrayEquals(row(expected[1 - first], i + 1), row(next, 1), 1e-4f);
            }
          });
    }
  }

  @Property(seed = "2", tries = 10)
  void noTokenSeesALaterOneOrAnotherSequence(@ForAll long seed) {
    Random random = new Random(seed);
    int[] prompt = tokens(random, 5);
    Sequence longer = new Sequence(tokens(random, 12), tokens(random, 4));
    try (TransformerNetwork network = TransformerNetwork.random(SHAPE, VOCABULARY, device, seed)) {
      float[] one = uncached(network, new Sequence(prompt, new int[] {2, 3, 4, 5}));
      float[] other = uncached(network, new Sequence(prompt, new int[] {2, 5, 2, 2}), longer);
      assertArrayEquals(
          Arrays.copyOf(one, 2 * VOCABULARY), Arrays.copyOf(other, 2 * VOCABULARY), 1e-5f);
      assertTrue(Math.abs(row(one, 2)[3] - row(other, 2)[3]) > 1e-4);
    }
  }

  @Property(seed = "3", tries = 5)
  void theBeamEqualsBruteForce(@ForAll long seed) {
    int[] prompt = tokens(new Random(seed), 6);
    try (TransformerNetwork network = TransformerNetwork.random(SHAPE, VOCABULARY, device, seed)) {
      List<BeamSearch.Written> all = new ArrayList<>();
      addAll(network, prompt, new IntArrayList(), all);
      all.sort(Comparator.comparingDouble(it -> -it.logProbability()));
      List<BeamSearch.Written> beam =
          new BeamSearch(64, 30, Double.NEGATIVE_INFINITY).run(network, prompt);
      assertEquals(30, beam.size());
      for (int i = 0; i < beam.size(); i++) {
        IntList tokens = beam.get(i).tokens();
        assertEquals(all.get(i).logProbability(), beam.get(i).logProbability(), 1e-4);
        assertEquals(
            all.stream()
                .filter(it -> it.tokens().equals(tokens))
                .findAny()
                .orElseThrow()
                .logProbability(),
            beam.get(i).logProbability(),
            1e-4);
      }
    }
  }

  /** Lists every tactic, with the sum of its tokens' log probabilities. */
  private static void addAll(
      TransformerNetwork network, int[] prompt, IntArrayList start, List<BeamSearch.Written> all) {
    for (int token = Tokenizer.FIRST_BYTE;
        token < VOCABULARY && start.size() + 1 < SHAPE.tacticTokens();
        token++) {
      IntArrayList tokens = start.clone();
      tokens.add(token);
      Sequence ended = new Sequence(prompt, Arrays.copyOf(tokens.toIntArray(), tokens.size() + 1));
      float[] next =
          TensorScopes.get(() -> ComputeDevice.toFloats(network.predict(List.of(ended))));
      double score =
          IntStream.range(0, ended.tactic().length)
              .mapToDouble(i -> next[i * VOCABULARY + ended.tactic()[i]])
              .sum();
      all.add(new BeamSearch.Written(tokens, score));
      addAll(network, prompt, tokens, all);
    }
  }
}
