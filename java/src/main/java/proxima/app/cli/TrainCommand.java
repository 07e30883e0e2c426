package proxima.app.cli;

import proxima.neural.graph2tac.Architecture;
import proxima.support.BadRequestException;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.ModelFile;
import proxima.neural.train.StartingPoint;
import proxima.neural.train.TrainingRun;
import proxima.neural.train.TrainingSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.neural.graph2tac.Architecture.Variant;

@Command(
    name = "train",
    sortOptions = false,
    description = {
      "Train Graph2Tac on a dataset from `proxima extract`.",
      "Beside FILE.pt it keeps FILE.checkpoint, and the curves as FILE.csv and FILE.svg. If it is"
          + " interrupted, the same command resumes, and ends with the same weights."
    })
final class TrainCommand implements Callable<Integer> {
  private static final String SHIPPED = "shipped";

  @Parameters(paramLabel = "DATASET", description = "The dataset's folder.")
  Path folder = Path.of("");

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE.pt",
      description = "The model to write.")
  Path out = Path.of("");

  @Option(
      names = "--from",
      arity = "0..1",
      fallbackValue = SHIPPED,
      paramLabel = "MODEL",
      description = "Fine-tune this model, or without a name the shipped one.")
  @Nullable String from;

  @Option(names = "--variant", paramLabel = "NAME", description = "anon (default), named or nodef.")
  @Nullable Variant variant;

  @Option(
      names = "--paper",
      description =
          "The paper's network and training, without Proxima's additions: width 128, 8 hops,"
              + " batches of 512, a constant rate of 0.0003.")
  boolean isPaper;

  @Option(names = "--width", paramLabel = "N", description = "Of embeddings (default: 80).")
  @Nullable Integer width;

  @Option(names = "--hops", paramLabel = "N", description = "Of message passing (default: 4).")
  @Nullable Integer hops;

  @Option(
      names = "--updates",
      paramLabel = "N",
      description = "How many batches to learn from (default: ${DEFAULT-VALUE}).")
  int updates = 2000;

  @Option(
      names = "--batch",
      paramLabel = "N",
      description = "Steps in a batch, a multiple of 16 (default: 128).")
  @Nullable Integer batch;

  @Option(
      names = "--rate",
      paramLabel = "X",
      description = "The highest learning rate (default: 0.002, or 0.0005 with --from).")
  @Nullable Double rate;

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--report-every",
      paramLabel = "N",
      description = "Updates between validations and checkpoints (default: ${DEFAULT-VALUE}).")
  int reportEvery = 250;

  @Mixin DeviceOption device = new DeviceOption();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Threads (default: the cores, ${DEFAULT-VALUE}). The result is the same.")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, BadRequestException {
    ModelFile start =
        from == null
            ? null
            : ModelFile.open(from.equals(SHIPPED) ? ModelFile.shipped() : Path.of(from));
    TrainingSettings settings = settings(start == null ? architecture() : inherited(start));
    if (Files.isDirectory(out)) {
      throw new BadRequestException(out + " is a folder; give --out a file's name");
    }
    TrainingRun trainingRun = new TrainingRun(Dataset.open(folder), settings, new StartingPoint(start), out);
    trainingRun.run(device.open(), jobs, reportEvery);
    System.out.printf(
        "Wrote %s, and its curves to %s. Use it with:%n  Set Proxima Model \"%s\".%n",
        out, trainingRun.plotFile(), out.toAbsolutePath().normalize().toString().replace("\"", "\"\""));
    return ExitCode.OK;
  }

  private Architecture architecture() throws BadRequestException {
    try {
      return new Architecture(
          Objects.requireNonNullElse(variant, Variant.ANON),
          Objects.requireNonNullElse(width, isPaper ? 128 : 80),
          Objects.requireNonNullElse(hops, isPaper ? 8 : 4),
          !isPaper,
          !isPaper);
    } catch (IllegalArgumentException e) {
      throw new BadRequestException(String.valueOf(e.getMessage()));
    }
  }

  private Architecture inherited(ModelFile start) throws BadRequestException {
    if (variant != null || width != null || hops != null) {
      throw new BadRequestException(
          "--from keeps the model's shape; leave out --variant, --width and --hops");
    }
    return start.manifest().architecture();
  }

  private TrainingSettings settings(Architecture architecture) throws BadRequestException {
    int steps = Objects.requireNonNullElse(batch, isPaper ? 512 : 128);
    double highest = Objects.requireNonNullElse(rate, isPaper ? 3e-4 : from == null ? 2e-3 : 5e-4);
    if (steps < 1 || steps % TrainingSettings.GROUP_STEPS != 0) {
      throw new BadRequestException("--batch must be a multiple of " + TrainingSettings.GROUP_STEPS);
    }
    if (updates < 1 || reportEvery < 1 || jobs < 1 || !(highest > 0)) {
      throw new BadRequestException("--updates, --rate, --report-every and --jobs must be above 0");
    }
    int groups = steps / TrainingSettings.GROUP_STEPS;
    return isPaper
        ? TrainingSettings.paper(architecture, seed, updates, groups, highest)
        : TrainingSettings.standard(architecture, seed, updates, groups, highest);
  }
}
