package proxima.neural.train;

import java.util.Map;
import java.util.function.Supplier;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.Containers;
import proxima.neural.torch.TensorScopes;

/**
 * Groups of steps that go through the network at once. They are on the device already.
 *
 * @param tensors the dictionary that the model's {@code loss} reads
 * @param definitions how many the definition task embeds
 * @param work a measure of how long it takes
 */
public record MicroBatch(IValue tensors, int steps, int definitions, int work)
    implements AutoCloseable {
  public static MicroBatch of(
      Supplier<Map<String, Tensor>> tensors, int steps, int definitions, int work) {
    return new MicroBatch(
        TensorScopes.keep(() -> Containers.dictionary(tensors.get())), steps, definitions, work);
  }

  @Override
  public void close() {
    tensors.close();
  }
}
