package proxima.neural.train;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.Libtorch;
import proxima.support.AtomicFile;
import proxima.support.Terminal;

/**
 * Trains a model from its start or its checkpoint to its end. At each report it writes the
 * checkpoint, the model so far, and the curves.
 */
public record TrainingRun(Path out) {
  /** Sets up the model and its data. */
  public interface Recipe {
    Trainable open() throws IOException;
  }

  /** Returns what an interrupted run of fine-tuning started from, if there is such a run. */
  public Optional<BaseModel> baseSoFar(ModelKind kind) throws IOException {
    return Files.exists(out) && Files.exists(checkpointFile())
        ? BaseModel.keptIn(ModelFile.open(out, kind))
        : Optional.empty();
  }

  private Path checkpointFile() {
    return beside(".checkpoint");
  }

  public Path plotFile() {
    return beside(".svg");
  }

  private Path beside(String suffix) {
    return out.resolveSibling(out.getFileName().toString().replaceFirst("\\.pt$", "") + suffix);
  }

  /** Trains. {@code workload} says how the work on the model is to be divided. */
  public void run(Recipe recipe, Function<Trainable, Workload> workload, int reportEvery)
      throws IOException {
    if (Files.exists(out) && !Files.exists(checkpointFile())) {
      throw new IOException(
          out + " exists and has no checkpoint; delete it, or choose another --out");
    }
    List<CurvePoint> curve = new ArrayList<>();
    String cure = "once more memory is free, or with another --device";
    try (Trainable model = recipe.open()) {
      Workload divided = workload.apply(model);
      cure = divided.smaller(model.device().wantsLargeBatches()).orElse(cure);
      train(model, curve, divided, reportEvery);
    } catch (DivergenceException e) {
      throw new IOException(
          "%s. %s keeps update %d; train with a lower --rate and another --out"
              .formatted(e.getMessage(), checkpointFile(), last(curve).update()),
          e);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (Libtorch.isJavaOutOfMemory(e)) {
        cure = "with fewer --jobs, or with a larger heap, as in JDK_JAVA_OPTIONS=-Xmx16g";
      } else if (!Libtorch.isItsError(e)) {
        throw e;
      } else if (!Libtorch.isOutOfMemory(e)) {
        throw new IOException(
            "libtorch failed (%s). The same command resumes, also with another --device"
                .formatted(Libtorch.reason(e)),
            e);
      }
      throw new IOException(
          "out of memory (%s).%nNo checkpoint is lost: the same command resumes %s"
              .formatted(Libtorch.reason(e), cure),
          e);
    }
  }

  private void train(Trainable model, List<CurvePoint> curve, Workload workload, int reportEvery)
      throws IOException, DivergenceException {
    Checkpoint checkpoint = new Checkpoint(checkpointFile(), model.identity().toString());
    curve.addAll(checkpoint.restore(model));
    if (curve.isEmpty()) {
      // This finds a folder that cannot be written now, and not after an hour.
      checkpoint.save(model, curve);
    } else {
      Terminal.say("Resuming after update " + last(curve).update() + ".");
      publish(model, curve);
    }
    int updates = model.schedule().updates();
    try (Trainer trainer = new Trainer(model, workload, last(curve).update());
        ProgressBar bar = Terminal.bar("Training", "", 1)) {
      if (model.device().wantsLargeBatches() && last(curve).update() < updates) {
        Terminal.say(trainer.choosePrecision());
      }
      IntConsumer progress = showing(bar, last(curve).update(), updates);
      while (last(curve).update() < updates) {
        int until = (int) Math.min(updates, (long) last(curve).update() + reportEvery);
        curve.add(advance(trainer, last(curve), until, progress));
        checkpoint.save(model, curve);
        publish(model, curve);
        Terminal.say(last(curve).describe(updates));
      }
    }
  }

  private static CurvePoint advance(
      Trainer trainer, CurvePoint last, int until, IntConsumer progress)
      throws DivergenceException {
    long start = System.nanoTime();
    MeanLosses losses = trainer.train(until, progress);
    Hits hits = trainer.validate();
    return new CurvePoint(
        until,
        last.seconds() + (System.nanoTime() - start) / 1e9,
        losses.tactics(),
        losses.definitions(),
        (double) hits.top1() / hits.steps(),
        (double) hits.top10() / hits.steps());
  }

  private static CurvePoint last(List<CurvePoint> curve) {
    return curve.isEmpty() ? new CurvePoint(0, 0, 0, 0, 0, 0) : curve.get(curve.size() - 1);
  }

  /**
   * The bar counts only the updates of this process, so that its estimate is right after resuming.
   */
  private static IntConsumer showing(@Nullable ProgressBar bar, int first, int updates) {
    return update -> {
      if (bar != null) {
        bar.maxHint(updates - first).stepTo(update - first);
      }
    };
  }

  private void publish(Trainable model, List<CurvePoint> curve) throws IOException {
    SortedMap<String, String> provenance = new TreeMap<>(model.identity());
    provenance.put("updates", "" + curve.get(curve.size() - 1).update());
    provenance.put("libraries", String.join(" ", model.libraries()));
    provenance.put(
        "release", String.valueOf(TrainingRun.class.getPackage().getImplementationVersion()));
    model.saveModel(out, provenance);
    AtomicFile.write(beside(".csv"), CurvePoint.toCsv(curve).getBytes(StandardCharsets.UTF_8));
    AtomicFile.write(plotFile(), Curves.of(curve).getBytes(StandardCharsets.UTF_8));
  }
}
