package proxima.neural.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.bytedeco.pytorch.DeviceOptional;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.InputArchive;
import org.bytedeco.pytorch.OutputArchive;
import org.bytedeco.pytorch.Tensor;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.torch.Libtorch;
import proxima.neural.torch.TensorScopes;
import proxima.neural.torch.ZipChecksums;
import proxima.support.AtomicFile;

/**
 * A run's whole state, as a libtorch archive. Every random choice follows from the update's number.
 *
 * @param run the settings and the data; only the same run may resume
 */
record Checkpoint(Path path, String run) {
  private static final int FORMAT = 1;
  private static final long NO_FORMAT = -1;

  void save(Trainable<?> model, List<CurvePoint> reports) throws IOException {
    try (AtomicFile draft = new AtomicFile(path)) {
      TensorScopes.run(() -> archive(model, reports).save_to(Libtorch.pathOf(draft.path())));
      draft.publishDurably();
    } catch (RuntimeException e) {
      throw new IOException("cannot write " + path + " (" + Libtorch.reason(e) + ")", e);
    }
  }

  private OutputArchive archive(Trainable<?> model, List<CurvePoint> reports) {
    OutputArchive archive = new OutputArchive();
    archive.write("format", new IValue((long) FORMAT));
    archive.write("run", new IValue(run));
    archive.write("reports", new IValue(CurvePoint.toCsv(reports)));
    model
        .otherState()
        .forEach(
            (name, values) ->
                archive.write(name, new IValue(model.device().floats(values, values.length))));
    model.optimiser().save(archive);
    return archive;
  }

  /** Returns the reports so far, which are none if there is no checkpoint. */
  List<CurvePoint> restore(Trainable<?> model) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    if (!ZipChecksums.isWhole(path)) {
      throw damaged();
    }
    try (InputArchive archive = new InputArchive()) {
      long format = read(() -> open(archive, model.device()));
      if (format == NO_FORMAT) {
        throw damaged();
      }
      if (format > FORMAT) {
        throw new IOException(path + " was written by a newer Proxima; upgrade to resume it");
      }
      String saved = read(() -> value(archive, "run").toStringRef().getString());
      if (!saved.equals(run)) {
        throw new IOException(
            "%s is of another run; repeat its settings, or choose another --out.%nThat run: %s%nThis run: %s"
                .formatted(path, saved, run));
      }
      return read(() -> restore(archive, model));
    }
  }

  private IOException damaged() {
    return new IOException(path + " is truncated or not a checkpoint; delete it to start again");
  }

  /** The file is whole by now, so an error is the device's, such as a GPU that is out of memory. */
  private <T> T read(Supplier<T> reading) throws IOException {
    try {
      return TensorScopes.get(reading);
    } catch (RuntimeException e) {
      throw new IOException(
          "libtorch cannot resume from %s (%s). The file is whole, so keep it; free some memory, or choose another --device"
              .formatted(path, Libtorch.reason(e)),
          e);
    }
  }

  private long open(InputArchive archive, ComputeDevice device) {
    archive.load_from(Libtorch.pathOf(path), new DeviceOptional(device.torchDevice()));
    IValue format = new IValue();
    return archive.try_read("format", format) ? format.toInt() : NO_FORMAT;
  }

  private static List<CurvePoint> restore(InputArchive archive, Trainable<?> model) {
    model.otherState().forEach((name, values) -> copy(value(archive, name).toTensor(), values));
    model.optimiser().restore(archive);
    return CurvePoint.fromCsv(value(archive, "reports").toStringRef().getString());
  }

  private static void copy(Tensor from, float[] to) {
    float[] values = ComputeDevice.toFloats(from);
    System.arraycopy(values, 0, to, 0, values.length);
  }

  static IValue value(InputArchive archive, String key) {
    IValue value = new IValue();
    archive.read(key, value);
    return value;
  }
}
