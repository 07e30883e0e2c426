package proxima.neural.train.graph2tac;

import java.util.Map;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.graph2tac.Embeddings;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;

/**
 * The embeddings of definitions, as they learn on the device. Most rows are touched a few times in
 * a run, so each has its own step, which starts large and shrinks with use.
 */
final class DefinitionTable implements AutoCloseable {
  private final TorchModule adagrad = TorchModule.of(DefinitionTable.class, "table.torchscript");
  private final Tensor values;
  private final Tensor energies;

  DefinitionTable(Embeddings first, ComputeDevice device) {
    values = TensorScopes.keep(() -> first.on(device));
    energies = TensorScopes.keep(() -> device.zeros(first.size()));
  }

  /** Returns a copy of these rows, by which a loss can be differentiated. */
  Tensor select(Tensor rows) {
    return values.index_select(0, rows).requires_grad_(true);
  }

  void learn(Tensor rows, Tensor gradients, double firstStep) {
    adagrad.call("learn", values, energies, rows, gradients, firstStep);
  }

  /** Copies the table from the device. */
  Embeddings read() {
    return new Embeddings(
        (int) values.size(1), TensorScopes.get(() -> ComputeDevice.toFloats(values)));
  }

  /** Returns the tensors that a checkpoint must keep, by their names there. */
  Map<String, Tensor> state() {
    return Map.of("table", values, "energies", energies);
  }

  @Override
  public void close() {
    values.close();
    energies.close();
    adagrad.close();
  }
}
