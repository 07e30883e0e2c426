package proxima.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import proxima.batch.Crew;
import proxima.batch.LocalCrew;
import proxima.batch.SlurmCrew;
import proxima.batch.Solver;
import proxima.learn.BadRequestException;
import proxima.network.ModelFile;
import proxima.project.Build;
import proxima.toolchain.Installation;
import proxima.torch.Processor;

/** What {@code prove} and {@code bench} share: the network, and where the attempts run. */
final class BatchOptions {
  private static final int LONGEST_SECONDS = 1_000_000;

  @Option(
      names = "--model",
      paramLabel = "FILE.pt",
      description = "Instead of the shipped model. A model is code: use only one that you trust.")
  @Nullable Path model;

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "auto (default), cpu, cuda or cuda:N.")
  String device = "auto";

  @Option(
      names = "--slurm",
      description = "Run the attempts as a Slurm job array. The nodes must see the same folders.")
  boolean isOnSlurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "One more option for sbatch, as in --sbatch=--partition=long. Repeatable.")
  List<String> sbatch = new ArrayList<>();

  Solver solver(String name, int seconds) throws IOException, BadRequestException {
    if (seconds < 1 || seconds > LONGEST_SECONDS) {
      throw new BadRequestException("--seconds must be from 1 to " + LONGEST_SECONDS);
    }
    if (!sbatch.isEmpty() && !isOnSlurm) {
      throw new BadRequestException("--sbatch is for a run on Slurm; add --slurm");
    }
    Processor.checkName(device);
    if (name.startsWith("graph2tac") && !name.contains("=") && modelFile().isEmpty()) {
      throw new BadRequestException(name + " needs a model, and none is installed; give --model");
    }
    List<String> settings = new ArrayList<>(List.of("Proxima Device=" + device));
    if (model != null) {
      settings.add("Proxima Model=" + model.toAbsolutePath());
    }
    return Solver.named(name, seconds, settings);
  }

  Optional<ModelFile> modelFile() throws IOException {
    Path file = model == null ? ModelFile.shipped() : model;
    return model == null && !Files.exists(file)
        ? Optional.empty()
        : Optional.of(ModelFile.open(file));
  }

  /** Changes when Proxima or its model does. */
  String state() throws IOException {
    return Installation.running().build() + " " + modelFile().map(ModelFile::id).orElse("");
  }

  Crew crew(Build.Tools tools, boolean isPinned) {
    return isOnSlurm
        ? new SlurmCrew(tools.coqc(), sbatch)
        : new LocalCrew(tools.coqc(), tools.environment(), tools.jobs(), isPinned);
  }
}
