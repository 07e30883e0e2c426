package proxima.neural.torch;

import java.util.Arrays;
import java.util.Random;
import org.bytedeco.pytorch.JitModule;

/**
 * Adds parameters to modules. Their values come from Java's generator, so any device gets the same.
 */
public final class ParameterMaker {
  private final ComputeDevice device;
  private final Random random;

  public ParameterMaker(ComputeDevice device, long seed) {
    this.device = device;
    random = new Random(seed);
  }

  public void normal(JitModule module, String name, double deviation, long... shape) {
    float[] values = new float[size(shape)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (deviation * random.nextGaussian());
    }
    module.register_parameter(name, device.floats(values, shape), false);
  }

  public void fill(JitModule module, String name, float value, long... shape) {
    float[] values = new float[size(shape)];
    Arrays.fill(values, value);
    module.register_parameter(name, device.floats(values, shape), false);
  }

  private static int size(long[] shape) {
    return (int) Arrays.stream(shape).reduce(1, (a, b) -> a * b);
  }
}
