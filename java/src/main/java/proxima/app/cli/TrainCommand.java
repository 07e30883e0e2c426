package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.neural.dataset.Dataset;
import proxima.neural.graph2tac.Graph2TacShape;
import proxima.neural.graph2tac.Graph2TacShape.Variant;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.neural.train.BaseModel;
import proxima.neural.train.Schedule;
import proxima.neural.train.TrainingRun;
import proxima.neural.train.Workload;
import proxima.neural.train.graph2tac.Graph2TacSettings;
import proxima.neural.train.graph2tac.Graph2TacTraining;
import proxima.neural.train.graph2tac.StartingPoint;
import proxima.neural.train.transformer.TransformerTraining;
import proxima.neural.transformer.TransformerModel;
import proxima.neural.transformer.TransformerShape;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

@Command(
    name = "train",
    sortOptions = false,
    description = {
      "Train Graph2Tac or the text transformer on a dataset from `proxima extract`.",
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

  @Option(
      names = "--architecture",
      paramLabel = "NAME",
      description = "graph2tac (default, unless --from is a transformer) or transformer.")
  @Nullable ModelKind architecture;

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "Of Graph2Tac: anon (default), named or nodef.")
  @Nullable Variant variant;

  @Option(
      names = "--habits",
      description =
          "Graph2Tac also learns to use what the proofs above a goal have used. With --from, this"
              + " adds to the model, and one that has it keeps it.")
  boolean addsHabits;

  @Option(
      names = "--paper",
      description =
          "The paper's network and training, without Proxima's additions: width 128, 8 hops,"
              + " batches of 512, a constant rate of 0.0003. For the transformer, 12 layers of width 768.")
  boolean isPaper;

  @Option(
      names = "--width",
      paramLabel = "N",
      description = "Of embeddings (default: 80, or 128 for the transformer).")
  @Nullable Integer width;

  @Option(names = "--hops", paramLabel = "N", description = "Of message passing (default: 4).")
  @Nullable Integer hops;

  @Option(names = "--layers", paramLabel = "N", description = "Of the transformer (default: 2).")
  @Nullable Integer layers;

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
      description =
          "Threads (default: the cores, as far as memory allows). The result is the same.")
  @Nullable Integer jobs;

  @Option(
      names = "--micro-batch",
      paramLabel = "N",
      description =
          "Steps that go through the network at once, a multiple of 16 (default: 16 on the CPU, and on a"
              + " GPU what fits in 16 GB). Fewer need less memory, and change the result only by rounding.")
  @Nullable Integer microBatch;

  @Override
  public Integer call() throws IOException, BadRequestException {
    if (Files.isDirectory(out)) {
      throw new BadRequestException(out + " is a folder; give --out a file's name");
    }
    TrainingRun run = new TrainingRun(out);
    BaseModel base = base(run);
    ModelFile start = base.file();
    ModelKind kind = start != null ? start.manifest().kind() : kindAskedFor();
    if (start != null && (variant != null || width != null || hops != null || layers != null)) {
      throw new BadRequestException(
          "--from keeps the model's shape; leave out --variant, --width, --hops and --layers");
    }
    TrainingRun.Recipe recipe;
    try {
      recipe = kind == ModelKind.GRAPH2TAC ? graph2Tac(base) : transformer(base);
    } catch (IllegalArgumentException e) {
      throw new BadRequestException(String.valueOf(e.getMessage()));
    }
    Integer groups = microBatch == null ? null : groups("--micro-batch", microBatch);
    run.run(recipe, model -> Workload.of(model, jobs, groups), reportEvery);
    System.out.printf(
        "Wrote %s, and its curves to %s. Use it with:%n  %sSet Proxima Model \"%s\".%n",
        out,
        run.plotFile(),
        kind == ModelKind.TRANSFORMER ? "Set Proxima Solver \"transformer\". " : "",
        out.toAbsolutePath().normalize().toString().replace("\"", "\"\""));
    return ExitCode.OK;
  }

  private ModelKind kindAskedFor() {
    return Objects.requireNonNullElse(architecture, ModelKind.GRAPH2TAC);
  }

  private BaseModel base(TrainingRun run) throws IOException {
    if (from == null) {
      return BaseModel.NOTHING;
    } else if (!from.equals(SHIPPED)) {
      Path path = Path.of(from);
      return BaseModel.of(
          architecture == null ? ModelFile.open(path) : ModelFile.open(path, architecture));
    }
    // An upgrade may have replaced the shipped model since the run began.
    ModelKind kind = kindAskedFor();
    Optional<BaseModel> resumed = run.baseSoFar(kind);
    return resumed.isPresent() ? resumed.get() : BaseModel.of(ModelFile.open(kind.shipped(), kind));
  }

  private TrainingRun.Recipe graph2Tac(BaseModel base) throws IOException, BadRequestException {
    if (layers != null) {
      throw new BadRequestException(
          "--layers is for --architecture transformer; Graph2Tac has --hops");
    }
    StartingPoint start = new StartingPoint(base);
    Graph2TacShape plain =
        start
            .shape()
            .orElseGet(
                () ->
                    new Graph2TacShape(
                        Objects.requireNonNullElse(variant, Variant.ANON),
                        Objects.requireNonNullElse(width, isPaper ? 128 : 80),
                        Objects.requireNonNullElse(hops, isPaper ? 8 : 4),
                        !isPaper,
                        !isPaper,
                        false));
    Graph2TacShape shape = addsHabits ? plain.withHabits() : plain;
    Schedule schedule = schedule(!isPaper);
    Graph2TacSettings settings =
        isPaper
            ? Graph2TacSettings.paper(shape, schedule)
            : Graph2TacSettings.standard(shape, schedule);
    return () -> new Graph2TacTraining(Dataset.open(folder), settings, start, openDevice());
  }

  private TrainingRun.Recipe transformer(BaseModel base) throws IOException, BadRequestException {
    if (variant != null || hops != null || addsHabits) {
      throw new BadRequestException(
          "--variant, --hops and --habits are for Graph2Tac; the transformer has --layers");
    }
    ModelFile start = base.file();
    TransformerShape usual =
        start != null
            ? TransformerModel.shapeOf(start)
            : isPaper ? TransformerShape.PAPER : TransformerShape.DEFAULT;
    TransformerShape shape =
        new TransformerShape(
            Objects.requireNonNullElse(layers, usual.layers()),
            Objects.requireNonNullElse(width, usual.width()),
            usual.goalTokens(),
            usual.tacticTokens());
    Schedule schedule = schedule(true);
    return () -> new TransformerTraining(Dataset.open(folder), shape, schedule, base, openDevice());
  }

  private ComputeDevice openDevice() throws IOException {
    ComputeDevice opened = device.open();
    Terminal.say("Training on " + opened.describe() + ".");
    return opened;
  }

  private static int groups(String option, int steps) throws BadRequestException {
    if (steps < 1 || steps % Schedule.GROUP_STEPS != 0) {
      throw new BadRequestException(option + " must be a multiple of " + Schedule.GROUP_STEPS);
    }
    return steps / Schedule.GROUP_STEPS;
  }

  private Schedule schedule(boolean isAnnealed) throws BadRequestException {
    int groups = groups("--batch", Objects.requireNonNullElse(batch, isPaper ? 512 : 128));
    double highest = Objects.requireNonNullElse(rate, isPaper ? 3e-4 : from == null ? 2e-3 : 5e-4);
    if (updates < 1 || reportEvery < 1 || (jobs != null && jobs < 1) || !(highest > 0)) {
      throw new BadRequestException("--updates, --rate, --report-every and --jobs must be above 0");
    }
    return new Schedule(seed, updates, groups, highest, isAnnealed);
  }
}
