package proxima.neural.graph2tac;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/** Steps A to C by the paper's formulas, one edge at a time, in plain Java. */
final class PaperBackbone {
  private final Map<String, float[]> weights = new HashMap<>();
  private final int width;
  private final int hops;

  PaperBackbone(Graph2TacNetwork network) {
    width = network.shape().width();
    hops = network.shape().hops();
    TensorScopes.run(
        () ->
            network
                .script()
                .parameters()
                .forEach((name, it) -> weights.put(name, ComputeDevice.toFloats(it))));
  }

  /** For a batch of one goal: its mean embedding, and then those of its hypotheses. */
  float[] read(GraphBatch goal, Embeddings definitions) {
    float[][] x = new float[goal.vertices()][];
    for (int vertex = 0; vertex < x.length; vertex++) {
      int reference = goal.referrers.indexOf(vertex);
      float[] row =
          reference < 0
              ? row(weights.get("node_table"), goal.labels.getInt(vertex), width)
              : row(definitions.values(), goal.referents.getInt(reference), width);
      x[vertex] = scaled(row, Math.sqrt(width / squares(row)));
    }
    for (int hop = 0; hop < hops; hop++) {
      x = hop(hop, goal, x);
    }
    float[] read =
        scaled(Arrays.stream(x).reduce(new float[width], PaperBackbone::sum), 1.0 / x.length);
    for (int vertex : goal.marked) {
      read = Toys.join(read, x[vertex]);
    }
    return read;
  }

  private float[][] hop(int hop, GraphBatch goal, float[][] x) {
    float[][] next = new float[x.length][];
    for (int vertex = 0; vertex < x.length; vertex++) {
      float[] total = message(hop, 2 * EdgeLabels.COUNT, x[vertex]);
      int degree = 1;
      for (int edge = 0; edge < goal.sources.size(); edge++) {
        int source = goal.sources.getInt(edge);
        int target = goal.targets.getInt(edge);
        int label = goal.edgeLabels.getInt(edge);
        if (target == vertex) {
          total = sum(total, message(hop, label, x[source]));
          degree++;
        }
        if (source == vertex) {
          total = sum(total, message(hop, EdgeLabels.COUNT + label, x[target]));
          degree++;
        }
      }
      float[] convolved = relu(scaled(total, 1.0 / degree));
      float[] inner =
          relu(
              sum(
                  times("inner_weight", hop, convolved, 2 * width),
                  of("inner_bias", hop, 2 * width)));
      float[] outer = sum(times("outer_weight", hop, inner, width), of("outer_bias", hop, width));
      next[vertex] = layerNorm(hop, sum(x[vertex], outer));
    }
    return next;
  }

  private float[] message(int hop, int label, float[] sender) {
    float[] edge = times("edge_weight", hop, of("edge_table", label, width), width);
    return sum(sum(edge, times("node_weight", hop, sender, width)), of("message_bias", hop, width));
  }

  private float[] layerNorm(int hop, float[] x) {
    float[] mean = new float[width];
    for (float value : x) {
      Arrays.fill(mean, mean[0] - value / width);
    }
    float[] centred = sum(x, mean);
    float[] normal = scaled(centred, 1 / Math.sqrt(squares(centred) / width + 1e-5));
    for (int i = 0; i < width; i++) {
      normal[i] *= of("norm_gain", hop, width)[i];
    }
    return sum(normal, of("norm_bias", hop, width));
  }

  private float[] times(String name, int hop, float[] x, int outputs) {
    float[] product = new float[outputs];
    for (int i = 0; i < x.length; i++) {
      product = sum(product, scaled(of(name, hop * x.length + i, outputs), x[i]));
    }
    return product;
  }

  private float[] of(String name, int row, int length) {
    return row(weights.get(name), row, length);
  }

  private static float[] row(float[] matrix, int row, int length) {
    return Arrays.copyOfRange(matrix, row * length, (row + 1) * length);
  }

  private static double squares(float[] x) {
    double total = 0;
    for (float value : x) {
      total += value * value;
    }
    return total;
  }

  private static float[] sum(float[] a, float[] b) {
    float[] sum = a.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += b[i];
    }
    return sum;
  }

  private static float[] scaled(float[] x, double factor) {
    float[] scaled = new float[x.length];
    for (int i = 0; i < x.length; i++) {
      scaled[i] = (float) (x[i] * factor);
    }
    return scaled;
  }

  private static float[] relu(float[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.max(0, x[i]);
    }
    return x;
  }
}
