package proxima.neural.ranker;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * A perceptron with one hidden layer, whose inputs also reach the outputs directly. Its first layer
 * is a sum over features, so the sums for a goal are computed once and serve all its tactics.
 */
public final class SparseNetwork {
  private static final int WIDEST = 1024;

  final int hidden;
  final int outputs;

  /**
   * This has a row for each known feature: its weights to the hidden units, then to the outputs.
   */
  final float[] first;

  /** This has a row for each output, with its weights from the hidden units. */
  final float[] second;

  final int[] features;
  private final Int2IntOpenHashMap rows;

  /** Makes a network whose weights are all zero. It ignores any feature but these. */
  SparseNetwork(int[] features, int hidden, int outputs) {
    this.features = features;
    this.hidden = hidden;
    this.outputs = outputs;
    first = new float[features.length * width()];
    second = new float[outputs * hidden];
    rows = new Int2IntOpenHashMap(features.length, 0.4f);
    rows.defaultReturnValue(-1);
    for (int row = 0; row < features.length; row++) {
      rows.put(features[row], row);
    }
  }

  int width() {
    return hidden + outputs;
  }

  /** Returns the feature's row in the first layer, or -1. */
  int row(int feature) {
    return rows.get(feature);
  }

  public boolean knows(int feature) {
    return row(feature) >= 0;
  }

  /** Returns the first layer's sums. */
  public float[] sums(Features input) {
    return sums(new float[width()], input);
  }

  /** Returns the sums for an input of two parts, given those of one part. */
  public float[] sums(float[] start, Features more) {
    float[] sums = Arrays.copyOf(start, start.length);
    for (int i = 0; i < more.size(); i++) {
      int row = row(more.feature(i));
      if (row >= 0) {
        addRow(sums, row, more.value(i));
      }
    }
    return sums;
  }

  void addRow(float[] sums, int row, float value) {
    float[] weights = first;
    for (int unit = 0, at = row * sums.length; unit < sums.length; unit++, at++) {
      sums[unit] += value * weights[at];
    }
  }

  public float output(float[] sums, int output) {
    float sum = sums[hidden + output];
    for (int unit = 0; unit < hidden; unit++) {
      if (sums[unit] > 0) {
        sum += sums[unit] * second[output * hidden + unit];
      }
    }
    return sum;
  }

  /** Reads an output as the logarithm of odds. */
  public static double probability(double output) {
    return 1 / (1 + Math.exp(-output));
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(features.length);
    out.writeInt(hidden);
    for (int feature : features) {
      out.writeInt(feature);
    }
    for (float[] layer : List.of(first, second)) {
      for (float weight : layer) {
        out.writeFloat(weight);
      }
    }
  }

  /** Throws a {@link BufferUnderflowException} if the sizes do not fit the bytes. */
  static SparseNetwork read(ByteBuffer in, int outputs) {
    int count = in.getInt();
    int hidden = in.getInt();
    if (count < 0
        || hidden < 0
        || hidden > WIDEST
        || (long) count * (hidden + outputs) * Float.BYTES > in.remaining()) {
      throw new BufferUnderflowException();
    }
    int[] features = new int[count];
    in.asIntBuffer().get(features);
    in.position(in.position() + count * Integer.BYTES);
    SparseNetwork network = new SparseNetwork(features, hidden, outputs);
    for (float[] layer : List.of(network.first, network.second)) {
      in.asFloatBuffer().get(layer);
      in.position(in.position() + layer.length * Float.BYTES);
    }
    return network;
  }
}
