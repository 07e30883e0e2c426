package proxima.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import proxima.app.batch.JobArray;
import proxima.app.batch.LocalRunner;
import proxima.app.batch.Runner;
import proxima.app.batch.SlurmRunner;
import proxima.app.batch.SolverCommand;
import proxima.app.project.Build;
import proxima.coq.toolchain.Installation;
import proxima.engine.solver.SolverNames;
import proxima.neural.chat.ChatSettings;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.neural.torch.ComputeDevice;
import proxima.support.BadRequestException;

/** What {@code prove} and {@code bench} share: the network, and where the attempts run. */
final class BatchOptions {
  private static final int LONGEST_SECONDS = 1_000_000;
  private static final int MOST_EFFORT = 30_000;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  @Mixin ModelOptions network = new ModelOptions();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description =
          "Limit the work, as in Set Proxima Effort, and the time only if --seconds is given too.")
  @Nullable Integer effort;

  @Option(
      names = "--cores",
      paramLabel = "N",
      description = "To reserve for each attempt (default: ${DEFAULT-VALUE}).")
  int cores = 1;

  @Option(
      names = "--slurm",
      description = "Run the attempts as a Slurm job array. The nodes must see the same folders.")
  boolean isOnSlurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "One more option for sbatch, as in --sbatch=--partition=long. Repeatable.")
  List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--array-size",
      paramLabel = "N",
      description = "The most tasks in the job array (default: ${DEFAULT-VALUE}).")
  int arraySize = JobArray.USUAL_TASKS;

  /** This is empty unless a solver asks one. */
  private String languageModel = "";

  /** Returns the time limit. Under an effort, the default only guards against a hang. */
  int seconds(int given) throws BadRequestException {
    if (effort != null && (effort < 1 || effort > MOST_EFFORT)) {
      throw new BadRequestException("--effort must be from 1 to " + MOST_EFFORT);
    }
    return effort == null || isGiven("--seconds") ? given : 300 + 30 * effort;
  }

  private boolean isGiven(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  /**
   * Returns a solver with the model and the device that are given. The file's own serve otherwise.
   */
  SolverCommand solver(String name, int seconds) throws IOException, BadRequestException {
    return solver(name, seconds, false);
  }

  /** Returns a solver to measure. Its results name a model, so no file may choose another. */
  SolverCommand measuredSolver(String name, int seconds) throws IOException, BadRequestException {
    return solver(name, seconds, true);
  }

  private SolverCommand solver(String name, int seconds, boolean isMeasured)
      throws IOException, BadRequestException {
    if (seconds < 1 || seconds > LONGEST_SECONDS) {
      throw new BadRequestException("--seconds must be from 1 to " + LONGEST_SECONDS);
    }
    if (cores < 1 || cores > SolverCommand.MOST_CORES) {
      throw new BadRequestException("--cores must be from 1 to " + SolverCommand.MOST_CORES);
    }
    if ((!sbatch.isEmpty() || arraySize != JobArray.USUAL_TASKS) && !isOnSlurm) {
      throw new BadRequestException(
          "--sbatch and --array-size are for a run on Slurm; add --slurm");
    }
    array();
    ComputeDevice.checkName(network.device.name);
    if (name.equals(SolverNames.LLM)) {
      languageModel = ChatSettings.of(System.getenv()).toString();
    }
    if (SolverNames.names().contains(name) && !name.startsWith("knn")) {
      checkModel(name);
    }
    List<String> settings = new ArrayList<>();
    if (isMeasured || isGiven("--device")) {
      settings.add("Device=" + network.device.name);
    }
    if (isMeasured || network.path != null) {
      settings.add("Model=" + (network.path == null ? "" : network.path.toAbsolutePath()));
    }
    if (effort != null) {
      settings.add("Effort=" + effort);
    }
    SolverCommand solver = SolverCommand.named(name, seconds, settings).withCores(cores);
    if (effort != null && !solver.isOurs()) {
      throw new BadRequestException(
          "--effort cannot limit "
              + solver.name()
              + ", which is not Proxima's; give --seconds in its place");
    }
    return solver;
  }

  private void checkModel(String solver) throws IOException, BadRequestException {
    ModelKind kind = SolverNames.modelOf(solver);
    if (network.path != null) {
      ModelFile.open(network.path, kind);
    } else if (solver.startsWith(kind.toString()) && network.fileIfAny(kind).isEmpty()) {
      throw new BadRequestException(solver + " needs a model, and none is installed; give --model");
    }
  }

  /** Returns a text that changes when Proxima or one of its models does. */
  String state() throws IOException {
    StringBuilder state = new StringBuilder(Installation.running().build());
    for (ModelKind kind : ModelKind.values()) {
      state.append(' ').append(network.fileIfAny(kind).map(ModelFile::id).orElse(""));
    }
    return state + languageModel;
  }

  /**
   * sbatch reads the variable SBATCH_ARRAY_INX as if it were an {@code --array} before all other
   * options.
   */
  private JobArray array() throws BadRequestException {
    List<String> options = new ArrayList<>(sbatch);
    String inherited = System.getenv().getOrDefault("SBATCH_ARRAY_INX", "");
    if (isOnSlurm && !inherited.isEmpty()) {
      options.add(0, "--array=" + inherited);
    }
    return JobArray.of(arraySize, options);
  }

  Runner runner(Build.Tools tools, boolean isPinned) throws BadRequestException {
    return isOnSlurm
        ? new SlurmRunner(tools.coqc(), array())
        : new LocalRunner(tools.coqc(), tools.environment(), tools.jobs(), isPinned);
  }
}
