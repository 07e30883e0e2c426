package proxima.neural.train;

import proxima.support.AtomicFile;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacModel;
import proxima.neural.torch.Libtorch;
import proxima.support.Terminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;

/**
 * One run from its start or its checkpoint to its end. At each report it writes the checkpoint, the
 * model so far, and the curves.
 */
public record TrainingRun(Dataset dataset, TrainingSettings settings, StartingPoint origin, Path out) {
  public Path checkpointFile() {
    return beside(".checkpoint");
  }

  public Path plotFile() {
    return beside(".svg");
  }

  private Path beside(String suffix) {
    return out.resolveSibling(out.getFileName().toString().replaceFirst("\\.pt$", "") + suffix);
  }

  public List<CurvePoint> run(ComputeDevice device, int jobs, int reportEvery) throws IOException {
    if (Files.exists(out) && !Files.exists(checkpointFile())) {
      throw new IOException(
          out + " exists and has no checkpoint; delete it, or choose another --out");
    }
    Checkpoint checkpoint = new Checkpoint(checkpointFile(), describe().toString());
    List<CurvePoint> reports = new ArrayList<>();
    try (TrainingState state = origin.state(dataset, settings, device)) {
      reports.addAll(checkpoint.restore(state));
      CurvePoint last =
          reports.isEmpty() ? new CurvePoint(0, 0, 0, 0, 0, 0) : reports.get(reports.size() - 1);
      if (reports.isEmpty()) {
        // Finds a folder that cannot be written now, and not after an hour.
        checkpoint.save(state, reports);
      } else {
        Terminal.say("Resuming after update " + last.update() + ".");
        publish(state, reports);
      }
      try (Trainer trainer = new Trainer(dataset, settings, state, jobs);
          ProgressBar bar = Terminal.bar("Training", "", 1)) {
        IntConsumer progress = showing(bar, last.update());
        while (last.update() < settings.updates()) {
          int until = (int) Math.min(settings.updates(), (long) last.update() + reportEvery);
          last = trainer.train(last, until, progress);
          reports.add(last);
          checkpoint.save(state, reports);
          publish(state, reports);
          Terminal.say(last.describe(settings.updates()));
        }
      }
    } catch (DivergenceException e) {
      int kept = reports.isEmpty() ? 0 : reports.get(reports.size() - 1).update();
      throw new IOException(
          "%s. %s keeps update %d; train with a lower --rate and another --out"
              .formatted(e.getMessage(), checkpointFile(), kept),
          e);
    } catch (RuntimeException e) {
      if (!Libtorch.isItsError(e)) {
        throw e;
      }
      throw new IOException(
          "libtorch failed on %s (%s). Free some memory or choose another --device, and the same command resumes"
              .formatted(device, Libtorch.reason(e)),
          e);
    }
    return reports;
  }

  /** The bar counts this sitting's updates, so that its estimate is right after resuming. */
  private IntConsumer showing(@Nullable ProgressBar bar, int first) {
    return update -> {
      if (bar != null) {
        bar.maxHint(settings.updates() - first).stepTo(update - first);
      }
    };
  }

  private SortedMap<String, String> describe() {
    SortedMap<String, String> run = new TreeMap<>();
    run.put("settings", settings.describe());
    run.put("dataset", dataset.digest());
    run.put("from", origin.name());
    return run;
  }

  private void publish(TrainingState state, List<CurvePoint> reports) throws IOException {
    SortedMap<String, String> provenance = describe();
    provenance.put("updates", "" + reports.get(reports.size() - 1).update());
    provenance.put("libraries", String.join(" ", origin.libraries(dataset)));
    provenance.put("release", String.valueOf(TrainingRun.class.getPackage().getImplementationVersion()));
    new Graph2TacModel(state.network, origin.table(dataset, state)).save(out, provenance);
    AtomicFile.write(beside(".csv"), CurvePoint.toCsv(reports).getBytes(StandardCharsets.UTF_8));
    AtomicFile.write(plotFile(), Curves.of(reports).getBytes(StandardCharsets.UTF_8));
  }
}
