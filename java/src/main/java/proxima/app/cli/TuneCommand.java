package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.app.batch.Workspace;
import proxima.app.bench.suite.BenchFile;
import proxima.app.bench.suite.BenchLibraries;
import proxima.app.project.Build;
import proxima.app.tune.Searcher;
import proxima.app.tune.Tuner;
import proxima.coq.toolchain.Coqc;
import proxima.neural.model.ModelKind;
import proxima.support.BadRequestException;

@Command(
    name = "tune",
    sortOptions = false,
    description = {
      "Fit the ranker of tactics to searches in a project's proofs, until a round gains nothing.",
      "The same command resumes."
    })
final class TuneCommand implements Callable<Integer> {
  @Mixin ChosenLibraries chosen = new ChosenLibraries();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Proofs to search in, for each NAME and round (default: ${DEFAULT-VALUE}).")
  int sample = 500;

  @Option(
      names = "--held-out",
      paramLabel = "N",
      description =
          "Proofs for each NAME that test each round; 0 keeps every round (default: ${DEFAULT-VALUE}).")
  int heldOut = 200;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most rounds (default: ${DEFAULT-VALUE}).")
  int rounds = 5;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "For each search (default: ${DEFAULT-VALUE}).")
  int seconds = 2;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the samples (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--from-scratch",
      description = "Start from the cost table, and not from the shipped ranker.")
  boolean isFromScratch;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "For the searches and the ranker (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("proxima-tune");

  @Mixin LibraryOptions options = new LibraryOptions();
  @Mixin BatchOptions batch = new BatchOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    if (sample < 1 || rounds < 1 || heldOut < 0) {
      throw new BadRequestException(
          "--sample and --rounds must be at least 1, and --held-out at least 0");
    }
    seconds = batch.seconds(seconds);
    var settings =
        new Searcher.Settings(
            batch.measuredSolver("combined", seconds),
            batch.network.fileIfAny(ModelKind.GRAPH2TAC),
            seconds,
            options.timeoutSeconds,
            batch.state());
    Path folder = out.toAbsolutePath().normalize();
    try (Coqc coqc = new Coqc();
        Workspace workspace = new Workspace(folder)) {
      Build.Tools tools = options.tools(coqc);
      BenchLibraries libraries = options.libraries(chosen.project, workspace, tools, true);
      Searcher searcher =
          new Searcher(libraries, batch.runner(tools, true), workspace.journals(), settings);
      var plan = new Tuner.Plan(sample, heldOut, rounds, seed, isFromScratch);
      boolean hasGained =
          new Tuner(searcher, groups(libraries), folder, plan).run(System.out::println);
      System.out.println(
          hasGained
              ? "To use the best ranker: Set Proxima Ranker \"%s\"."
                  .formatted(folder.resolve(Tuner.RANKER).toString().replace("\"", "\"\""))
              : "The new ranker proves no more, so go on without it, or try a larger --sample in another folder.");
    }
    return ExitCode.OK;
  }

  private List<List<BenchFile>> groups(BenchLibraries libraries) throws BadRequestException {
    List<List<BenchFile>> groups = new ArrayList<>();
    if (chosen.names.isEmpty()) {
      groups.add(libraries.select(chosen.names));
    }
    for (String name : chosen.names) {
      groups.add(libraries.select(List.of(name)));
    }
    if (groups.stream().anyMatch(List::isEmpty)) {
      throw new BadRequestException(
          "there is no library to search in; it must be compiled and have its sources, or be built with --project");
    }
    return groups;
  }
}
