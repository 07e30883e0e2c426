package proxima.neural.ranker;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import proxima.coq.graph.Hashing;

/**
 * Fits a {@link SparseNetwork} by AdaGrad, one example at a time. An update touches only the rows
 * of that example's features.
 */
final class NetworkFitter {
  /**
   * The choices for one network.
   *
   * @param losses one for each output
   * @param dropout the share of features that each update leaves out
   * @param decay how strongly the weights of an example's features are drawn to zero
   */
  record Settings(
      List<Loss> losses, int hidden, int epochs, double rate, double dropout, double decay) {}

  /** A feature of fewer libraries is likely to be one of their own names. */
  private static final int FEWEST_LIBRARIES = 4;

  private static final int FEWEST_EXAMPLES = 12;
  private static final double FIRST_SPREAD = 0.06;
  private static final double SECOND_SPREAD = 0.2;
  private static final float FIRST_SQUARES = 0.1f;

  /**
   * Weights that have been fitted before move more slowly, so that a small project does not undo
   * them.
   */
  private static final float FITTED_SQUARES = 20;

  private final Settings settings;
  private final SparseNetwork network;
  private final float[] firstSquares;
  private final float[] secondSquares;
  private final Random random = new Random(1);
  private final IntArrayList rows = new IntArrayList();
  private final FloatArrayList values = new FloatArrayList();

  private NetworkFitter(Settings settings, int[] features, int hidden) {
    this.settings = settings;
    network = new SparseNetwork(features, hidden, settings.losses.size());
    for (int at = 0; at < network.first.length; at++) {
      boolean isHidden = at % network.width() < network.hidden;
      network.first[at] = isHidden ? (float) (FIRST_SPREAD * random.nextGaussian()) : 0;
    }
    for (int at = 0; at < network.second.length; at++) {
      network.second[at] = (float) (SECOND_SPREAD * random.nextGaussian());
    }
    firstSquares = new float[network.first.length];
    secondSquares = new float[network.second.length];
    Arrays.fill(firstSquares, FIRST_SQUARES);
    Arrays.fill(secondSquares, FIRST_SQUARES);
  }

  /** The same examples always give the same network. */
  static SparseNetwork fit(
      List<Example> examples, Settings settings, Optional<SparseNetwork> start) {
    int[] features =
        IntStream.concat(
                start.stream().flatMapToInt(it -> IntStream.of(it.features)), vocabulary(examples))
            .distinct()
            .toArray();
    NetworkFitter fitter =
        new NetworkFitter(settings, features, start.map(it -> it.hidden).orElse(settings.hidden));
    start.ifPresent(fitter::startFrom);
    List<Example> order = new ArrayList<>(examples);
    for (int epoch = 0; epoch < settings.epochs; epoch++) {
      Collections.shuffle(order, fitter.random);
      for (int i = 0; i < order.size(); i++) {
        // The rate falls to zero, so that the last examples leave no more of a mark than others.
        double done = (epoch + (double) i / order.size()) / settings.epochs;
        fitter.update(order.get(i), (float) (settings.rate * Math.min(1, 2 * (1 - done))));
      }
    }
    return fitter.network;
  }

  /** The network's rows must begin with those of the start. */
  private void startFrom(SparseNetwork start) {
    Arrays.fill(network.first, 0);
    System.arraycopy(start.first, 0, network.first, 0, start.first.length);
    System.arraycopy(start.second, 0, network.second, 0, start.second.length);
    Arrays.fill(firstSquares, 0, start.first.length, FITTED_SQUARES);
    Arrays.fill(secondSquares, FITTED_SQUARES);
  }

  private static IntStream vocabulary(List<Example> examples) {
    long libraries = examples.stream().mapToInt(Example::library).distinct().count();
    long needed = Math.min(FEWEST_LIBRARIES, (libraries + 1) / 2);
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    Int2IntOpenHashMap homes = new Int2IntOpenHashMap();
    LongOpenHashSet seen = new LongOpenHashSet();
    for (Example example : examples) {
      for (Features part : example.parts()) {
        for (int i = 0; i < part.size(); i++) {
          uses.addTo(part.feature(i), 1);
          if (seen.add(Hashing.mix(example.library(), part.feature(i)))) {
            homes.addTo(part.feature(i), 1);
          }
        }
      }
    }
    return uses.keySet()
        .intStream()
        .filter(it -> uses.get(it) >= FEWEST_EXAMPLES && homes.get(it) >= needed)
        .sorted();
  }

  private float[] forward(Example example) {
    rows.clear();
    values.clear();
    float[] sums = new float[network.width()];
    for (Features part : example.parts()) {
      for (int i = 0; i < part.size(); i++) {
        int row = network.row(part.feature(i));
        if (row >= 0 && (settings.dropout == 0 || random.nextFloat() >= settings.dropout)) {
          float value = (float) (part.value(i) / (1 - settings.dropout));
          rows.add(row);
          values.add(value);
          network.addRow(sums, row, value);
        }
      }
    }
    return sums;
  }

  private void update(Example example, float rate) {
    float[] sums = forward(example);
    float[] slopes = new float[sums.length];
    for (int output = 0; output < network.outputs; output++) {
      float target = example.targets()[output];
      if (!Float.isNaN(target)) {
        float slope =
            (float)
                (example.weight()
                    * settings.losses.get(output).slope(network.output(sums, output), target));
        slopes[network.hidden + output] = slope;
        for (int unit = 0, at = output * network.hidden; unit < network.hidden; unit++, at++) {
          if (sums[unit] > 0) {
            slopes[unit] += slope * network.second[at];
            descend(network.second, secondSquares, at, slope * sums[unit], rate);
          }
        }
      }
    }
    float decay = (float) (settings.decay * example.weight());
    for (int i = 0; i < rows.size(); i++) {
      float value = values.getFloat(i);
      for (int unit = 0, at = rows.getInt(i) * sums.length; unit < sums.length; unit++, at++) {
        if (slopes[unit] != 0) {
          descend(
              network.first,
              firstSquares,
              at,
              value * slopes[unit] + decay * network.first[at],
              rate);
        }
      }
    }
  }

  private static void descend(float[] weights, float[] squares, int at, float slope, float rate) {
    squares[at] += slope * slope;
    weights[at] -= rate * slope / (float) Math.sqrt(squares[at]);
  }
}
