package proxima.neural.graph2tac;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SortedMap;
import org.bytedeco.pytorch.JitModule;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.global.torch.ScalarType;
import proxima.neural.model.ModelFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.TensorScopes;

/** A trained network with its table of definitions: all that one TorchScript file holds. */
public record Graph2TacModel(Graph2TacNetwork network, TrainedTable table)
    implements AutoCloseable {
  private static final String TABLE = "definition_table";
  private static final String HASHES = "definition_hashes";

  /**
   * Loads a model, which runs the file's code. A GPU gets only its weights, since no file holds the
   * code for batches of goals.
   */
  public static Graph2TacModel load(Graph2TacFile file, ComputeDevice device) throws IOException {
    ComputeDevice cpu = ComputeDevice.cpu();
    Graph2TacModel stored =
        file.file()
            .load(
                cpu,
                module -> {
                  Graph2TacNetwork network =
                      new Graph2TacNetwork(file.shape(), file.tactics(), module, cpu);
                  return new Graph2TacModel(network, TensorScopes.get(() -> readTable(network)));
                });
    if (!device.wantsLargeBatches()) {
      return stored;
    }
    try (stored) {
      return new Graph2TacModel(stored.network.copyOn(device), stored.table);
    } catch (RuntimeException e) {
      throw file.file().loadFailure(device, e);
    }
  }

  private static TrainedTable readTable(Graph2TacNetwork network) {
    int width = network.shape().width();
    Tensor tactics = network.script().tensor("tactic_table");
    float[] values = ComputeDevice.toFloats(network.script().tensor(TABLE));
    long[] hashes = ComputeDevice.toLongs(network.script().tensor(HASHES));
    if (tactics.size(0) != network.tactics().size()
        || tactics.size(1) != width
        || values.length != hashes.length * (long) width) {
      throw new IllegalStateException("its weights and its manifest disagree");
    }
    return new TrainedTable(hashes, new Embeddings(width, values));
  }

  /** Writes the model. The table of definitions is stored in half precision. */
  public void save(Path path, SortedMap<String, String> provenance) throws IOException {
    ComputeDevice cpu = ComputeDevice.cpu();
    try (Graph2TacNetwork plain = network.copyOn(cpu)) {
      TensorScopes.run(
          () -> {
            JitModule module = plain.script().module();
            module.register_buffer(TABLE, table.embeddings().on(cpu).to(ScalarType.Half));
            module.register_buffer(HASHES, ComputeDevice.longsOnCpu(table.hashes()));
          });
      ModelFile.write(path, plain.script(), Graph2TacFile.manifest(network, provenance));
    }
  }

  @Override
  public void close() {
    network.close();
  }
}
