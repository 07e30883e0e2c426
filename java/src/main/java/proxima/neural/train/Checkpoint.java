package proxima.neural.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.bytedeco.pytorch.Device;
import org.bytedeco.pytorch.DeviceOptional;
import org.bytedeco.pytorch.IValue;
import org.bytedeco.pytorch.InputArchive;
import org.bytedeco.pytorch.OutputArchive;
import org.bytedeco.pytorch.Tensor;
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
  private static final int FORMAT = 2;
  private static final long NO_FORMAT = -1;
  private static final Map<String, String> FIRST_MOMENTS =
      Map.of(Optimiser.MEAN, "exp_avg", Optimiser.SQUARE, "exp_avg_sq");

  void save(Trainable model, List<CurvePoint> reports) throws IOException {
    try (AtomicFile draft = new AtomicFile(path)) {
      TensorScopes.run(() -> archive(model, reports).save_to(Libtorch.pathOf(draft.path())));
      draft.publishDurably();
    } catch (RuntimeException e) {
      throw new IOException("cannot write " + path + " (" + Libtorch.reason(e) + ")", e);
    }
  }

  private OutputArchive archive(Trainable model, List<CurvePoint> reports) {
    OutputArchive archive = new OutputArchive();
    archive.write("format", new IValue((long) FORMAT));
    archive.write("run", new IValue(run));
    archive.write("reports", new IValue(CurvePoint.toCsv(reports)));
    state(model).forEach((name, tensor) -> archive.write(name, new IValue(tensor)));
    return archive;
  }

  private static Map<String, Tensor> state(Trainable model) {
    Map<String, Tensor> state = new TreeMap<>(model.otherState());
    state.putAll(model.optimiser().state());
    return state;
  }

  /** Returns the reports so far, which are none if there is no checkpoint. */
  List<CurvePoint> restore(Trainable model) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    if (!ZipChecksums.isWhole(path)) {
      throw damaged();
    }
    try (InputArchive archive = new InputArchive()) {
      long format = read(() -> open(archive));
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
      return read(() -> restore(archive, format, model));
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

  /**
   * It loads onto the CPU, so a GPU need not hold the state twice, nor be the one that wrote it.
   */
  private long open(InputArchive archive) {
    archive.load_from(Libtorch.pathOf(path), new DeviceOptional(new Device("cpu")));
    IValue format = new IValue();
    return archive.try_read("format", format) ? format.toInt() : NO_FORMAT;
  }

  private static List<CurvePoint> restore(InputArchive archive, long format, Trainable model) {
    state(model)
        .forEach(
            (name, tensor) ->
                tensor.copy_(
                    format == 1
                        ? inFirstFormat(archive, name, tensor)
                        : value(archive, name).toTensor()));
    return CurvePoint.fromCsv(value(archive, "reports").toStringRef().getString());
  }

  /**
   * Format 1 has the table as a vector with spare room at its end, and Adam's moments as libtorch's
   * class {@code Adam} saves them. That has no moments before the first update.
   */
  private static Tensor inFirstFormat(InputArchive archive, String name, Tensor like) {
    String moment = FIRST_MOMENTS.get(name.replaceAll("[0-9]", ""));
    if (moment == null) {
      return value(archive, name).toTensor().flatten().narrow(0, 0, like.numel()).view_as(like);
    }
    InputArchive adam = part(archive, "adam");
    InputArchive group = part(part(adam, "param_groups"), "param_groups/0");
    String key = value(group, "params/" + name.replaceAll("[a-z]", "")).toStringRef().getString();
    InputArchive moments = new InputArchive();
    return part(adam, "state").try_read(key, moments) ? value(moments, moment).toTensor() : like;
  }

  private static InputArchive part(InputArchive archive, String key) {
    InputArchive part = new InputArchive();
    archive.read(key, part);
    return part;
  }

  private static IValue value(InputArchive archive, String key) {
    IValue value = new IValue();
    archive.read(key, value);
    return value;
  }
}
