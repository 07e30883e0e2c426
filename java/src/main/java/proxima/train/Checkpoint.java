package proxima.train;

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
import proxima.network.Model;
import proxima.store.Draft;
import proxima.torch.Archives;
import proxima.torch.Libtorch;
import proxima.torch.Processor;
import proxima.torch.Scopes;

/**
 * A run's whole state, as a libtorch archive. Every random choice follows from the update's number.
 *
 * @param run the settings and the data; only the same run may resume
 */
record Checkpoint(Path path, String run) {
  private static final int FORMAT = 1;
  private static final long NO_FORMAT = -1;

  void save(Student student, List<Report> reports) throws IOException {
    try (Draft draft = new Draft(path)) {
      Scopes.run(() -> archive(student, reports).save_to(Model.pathOf(draft.path())));
      draft.publishDurably();
    } catch (RuntimeException e) {
      throw new IOException("cannot write " + path + " (" + Libtorch.reason(e) + ")", e);
    }
  }

  private OutputArchive archive(Student student, List<Report> reports) {
    Processor processor = student.network.processor();
    float[] energies = student.table.energies();
    OutputArchive archive = new OutputArchive();
    archive.write("format", new IValue((long) FORMAT));
    archive.write("run", new IValue(run));
    archive.write("reports", new IValue(Report.toCsv(reports)));
    archive.write("table", new IValue(student.table.embeddings().on(processor)));
    archive.write("energies", new IValue(processor.floats(energies, energies.length)));
    for (int i = 0; i < student.parameters.size(); i++) {
      archive.write("parameter" + i, new IValue(student.parameters.get(i).detach()));
    }
    OutputArchive optimiser = new OutputArchive(archive.compilation_unit());
    student.adam.save(optimiser);
    archive.write("adam", optimiser);
    return archive;
  }

  /** Returns the reports so far, which are none if there is no checkpoint. */
  List<Report> restore(Student student) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    if (!Archives.isWhole(path)) {
      throw damaged();
    }
    try (InputArchive archive = new InputArchive()) {
      long format = read(() -> open(archive, student.network.processor()));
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
      return read(() -> restore(archive, student));
    }
  }

  private IOException damaged() {
    return new IOException(path + " is truncated or not a checkpoint; delete it to start again");
  }

  /** The file is whole by now, so an error is the device's, such as a GPU that is out of memory. */
  private <T> T read(Supplier<T> reading) throws IOException {
    try {
      return Scopes.get(reading);
    } catch (RuntimeException e) {
      throw new IOException(
          "libtorch cannot resume from %s (%s). The file is whole, so keep it; free some memory, or choose another --device"
              .formatted(path, Libtorch.reason(e)),
          e);
    }
  }

  private long open(InputArchive archive, Processor processor) {
    archive.load_from(Model.pathOf(path), new DeviceOptional(processor.device()));
    IValue format = new IValue();
    return archive.try_read("format", format) ? format.toInt() : NO_FORMAT;
  }

  private static List<Report> restore(InputArchive archive, Student student) {
    copy(value(archive, "table").toTensor(), student.table.embeddings().values());
    copy(value(archive, "energies").toTensor(), student.table.energies());
    for (int i = 0; i < student.parameters.size(); i++) {
      student.parameters.get(i).detach().copy_(value(archive, "parameter" + i).toTensor());
    }
    InputArchive optimiser = new InputArchive();
    archive.read("adam", optimiser);
    student.adam.load(optimiser);
    return Report.fromCsv(value(archive, "reports").toStringRef().getString());
  }

  private static void copy(Tensor from, float[] to) {
    float[] values = Processor.toFloats(from);
    System.arraycopy(values, 0, to, 0, values.length);
  }

  private static IValue value(InputArchive archive, String key) {
    IValue value = new IValue();
    archive.read(key, value);
    return value;
  }
}
