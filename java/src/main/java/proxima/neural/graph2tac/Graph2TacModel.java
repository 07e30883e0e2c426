package proxima.neural.graph2tac;

import proxima.support.AtomicFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.Libtorch;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.TorchModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SortedMap;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.pytorch.DeviceOptional;
import org.bytedeco.pytorch.ExtraFilesMap;
import org.bytedeco.pytorch.JitModule;
import org.bytedeco.pytorch.Tensor;
import org.bytedeco.pytorch.global.torch;
import org.bytedeco.pytorch.global.torch.ScalarType;

/** A trained network with its table of definitions: all that one TorchScript file holds. */
public record Graph2TacModel(Graph2TacNetwork network, TrainedTable table) implements AutoCloseable {
  private static final String TABLE = "definition_table";
  private static final String HASHES = "definition_hashes";

  /** This runs the file's code. */
  public static Graph2TacModel load(ModelFile file, ComputeDevice device) throws IOException {
    Manifest manifest = file.manifest();
    try {
      TorchModule script =
          new TorchModule(
              TensorScopes.keep(
                  () ->
                      torch.load(
                          pathOf(file.path()), new DeviceOptional(device.torchDevice()), false)));
      Graph2TacNetwork network = new Graph2TacNetwork(manifest.architecture(), manifest.tactics(), script, device);
      return new Graph2TacModel(network, TensorScopes.get(() -> readTable(network)));
    } catch (RuntimeException e) {
      String cure = device.isCpu() ? "copy or train it again" : "try the device \"cpu\"";
      throw new IOException(
          "%s does not load on %s (%s); %s"
              .formatted(file.path(), device, Libtorch.reason(e), cure),
          e);
    }
  }

  private static TrainedTable readTable(Graph2TacNetwork network) {
    int width = network.architecture().width();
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

  /** The table is stored in half precision. The file is for the CPU, and moves when it loads. */
  public void save(Path path, SortedMap<String, String> provenance) throws IOException {
    String manifest = new Manifest(network.architecture(), network.tactics(), provenance).write();
    ComputeDevice cpu = ComputeDevice.cpu();
    try (Graph2TacNetwork plain = Graph2TacNetwork.random(network.architecture(), network.tactics(), cpu, 0);
        AtomicFile draft = new AtomicFile(path)) {
      plain.copyWeights(network);
      TensorScopes.run(
          () -> {
            JitModule module = plain.script().module();
            module.register_buffer(TABLE, table.embeddings().on(cpu).to(ScalarType.Half));
            module.register_buffer(HASHES, ComputeDevice.longsOnCpu(table.hashes()));
            ExtraFilesMap extra = new ExtraFilesMap();
            extra.put(new BytePointer(ModelFile.MANIFEST), manifest);
            module.save(pathOf(draft.path()), extra);
          });
      draft.publishDurably();
    } catch (RuntimeException e) {
      throw new IOException("cannot write " + path + " (" + Libtorch.reason(e) + ")", e);
    }
  }

  /** A string would cross as modified UTF-8. */
  public static BytePointer pathOf(Path path) {
    return new BytePointer(path.toString(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    network.close();
  }
}
