package proxima.neural.train.graph2tac;

import java.util.Random;
import org.bytedeco.pytorch.JitModule;
import proxima.neural.graph2tac.Graph2TacNetwork;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/** Gives a network the methods of {@code losses.torchscript}, and the constants that they read. */
final class LossFunction {
  /** This marks an answer that was pruned, is out of scope or is padding. It has no loss. */
  static final int UNREACHABLE = -100;

  /** Each vertex takes one of this many rows of dropout factors. */
  static final int DROPOUT_ROWS = 1 << 12;

  private static final float DROPOUT = 0.1f;

  private LossFunction() {}

  static void addTo(Graph2TacNetwork network, Graph2TacSettings settings) {
    ComputeDevice device = network.device();
    JitModule module = network.script().module();
    // Each hop starts one column further.
    int columns = settings.shape().width() + settings.shape().hops();
    float[] factors = dropoutFactors(DROPOUT_ROWS * columns, settings.schedule().seed());
    TensorScopes.run(
        () -> {
          module.register_buffer("dropout", device.floats(factors, DROPOUT_ROWS, columns));
          module.register_buffer(
              "network_weight", device.floats(new float[] {(float) settings.networkWeight()}));
          module.register_buffer(
              "table_weight", device.floats(new float[] {(float) settings.tableWeight()}));
          module.register_buffer(
              "contrast_weight", device.floats(new float[] {(float) settings.contrast()}));
        });
    network.script().define(LossFunction.class, "losses.torchscript");
  }

  /**
   * The factors are drawn once, because libtorch's generator is slow, differs between devices, and
   * would serve the threads in no fixed order.
   */
  private static float[] dropoutFactors(int count, long seed) {
    Random random = new Random(seed);
    float[] factors = new float[count];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = random.nextFloat() < DROPOUT ? 0 : 1 / (1 - DROPOUT);
    }
    return factors;
  }
}
