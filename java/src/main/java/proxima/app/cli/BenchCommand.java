package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.Workspace;
import proxima.app.bench.report.EmbeddingProjection;
import proxima.app.bench.report.ReportPage;
import proxima.app.bench.report.Summary;
import proxima.app.bench.suite.BenchLibraries;
import proxima.app.bench.suite.BenchRun;
import proxima.app.bench.suite.ResultsFile;
import proxima.app.bench.suite.Suite;
import proxima.app.bench.suite.Theorem;
import proxima.app.learn.LibraryLearner;
import proxima.app.project.Build;
import proxima.coq.toolchain.Coqc;
import proxima.knowledge.library.Library;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;
import proxima.predict.graph2tac.EmbeddingCache;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

@Command(
    name = "bench",
    sortOptions = false,
    description = {
      "Prove a package's theorems again where they stand, and write a report.",
      "The same command resumes, and one with more solvers runs only those."
    })
final class BenchCommand implements Callable<Integer> {
  @Mixin ChosenLibraries chosen = new ChosenLibraries();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "Theorems for each NAME (default: all).")
  @Nullable Integer sample;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the sample (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Option(
      names = "--suite",
      paramLabel = "FILE.tsv",
      description = "Take the theorems from this file.")
  @Nullable Path suiteFile;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "For each attempt (default: ${DEFAULT-VALUE}).")
  int seconds = 10;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "As in Set Proxima Solver; firstorder, best or hammer; or NAME=TACTIC. Repeatable (default: combined).")
  List<String> solverNames = new ArrayList<>();

  @Option(
      names = "--no-learn",
      description = "Do not first learn the libraries that the theorems load.")
  boolean skipsLearning;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description = "For the results (default: ${DEFAULT-VALUE}).")
  Path out = Path.of("proxima-bench");

  @Option(
      names = "--compare",
      paramLabel = "DIR",
      description = "Also report on this earlier run of the same theorems. Repeatable.")
  List<Path> compared = new ArrayList<>();

  @Mixin LibraryOptions options = new LibraryOptions();
  @Mixin BatchOptions batch = new BatchOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    if (suiteFile != null
        ? sample != null || !chosen.names.isEmpty()
        : sample != null && sample < 1) {
      throw new BadRequestException("give either --suite, or names with a --sample of at least 1");
    }
    seconds = batch.seconds(seconds);
    List<SolverCommand> solvers = solvers();
    Optional<ModelFile> model = batch.network.fileIfAny(ModelKind.GRAPH2TAC);
    Optional<ModelFile> anyModel =
        model.isPresent() ? model : batch.network.fileIfAny(ModelKind.TRANSFORMER);
    ResultsFile results = ResultsFile.own(out, seconds);
    List<ResultsFile> runs = new ArrayList<>(List.of(results));
    List<EmbeddingProjection.Point> projection;
    Map<String, Integer> faults;
    try (Coqc coqc = new Coqc();
        Workspace workspace = new Workspace(out)) {
      Build.Tools tools = options.tools(coqc);
      BenchLibraries benchLibraries =
          options.libraries(chosen.project, workspace, tools, !skipsLearning);
      Suite suite = suite(benchLibraries);
      runs.addAll(earlierRuns(suite));
      benchLibraries.check(solvers);
      var rules =
          new BenchRun.Settings(
              solvers, seconds, options.timeoutSeconds, batch.state() + skipsLearning);
      BenchRun benchRun = new BenchRun(suite, benchLibraries, rules);
      Path ownSuite = out.resolve("suite.tsv");
      if (suiteFile == null || !Files.exists(ownSuite) || !Files.isSameFile(suiteFile, ownSuite)) {
        suite.write(ownSuite);
      }
      boolean learns = !skipsLearning && solvers.stream().anyMatch(SolverCommand::isOurs);
      projection = learns ? learn(benchLibraries.learner(), suite, solvers, model) : List.of();
      benchRun.run(batch.runner(tools, true), workspace.journals());
      faults =
          benchRun.write(
              workspace.journals(),
              results.file(),
              anyModel.map(it -> it.manifest().libraries()).orElse(null));
    }
    Summary summary = Summary.read(runs);
    ReportPage.write(out.resolve("report.html"), summary, projection, runs);
    System.out.println(summary.text() + "Report: " + out.resolve("report.html"));
    faults.forEach(
        (cause, count) ->
            Terminal.say(
                "proxima bench: the engine failed in %d of the attempts, which the same command tries again:\n%s"
                    .formatted(count, cause.indent(2).stripTrailing())));
    return faults.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /**
   * Does what {@code proxima learn} would, so that no attempt pays for it. Returns the report's map
   * of embeddings.
   */
  private List<EmbeddingProjection.Point> learn(
      LibraryLearner learner, Suite suite, List<SolverCommand> solvers, Optional<ModelFile> model)
      throws IOException, InterruptedException, BadRequestException {
    List<Library> all = learner.learnIntoCache(suite.libraries());
    if (model.isEmpty()) {
      return List.of();
    }
    try {
      for (SolverCommand solver : solvers) {
        Optional<EmbeddingSource> source = EmbeddingSource.ofSolver(solver.name());
        if (source.isPresent()) {
          learner.embed(
              all,
              EmbeddingCache.standard(batch.network.file(), source.get()),
              batch.network.device.name);
        }
      }
      Set<String> packages =
          suite.theorems().stream().map(Theorem::packageName).collect(Collectors.toSet());
      return learner.withEmbeddings(
          all,
          EmbeddingCache.standard(batch.network.file(), EmbeddingSource.UPDATE),
          batch.network.device.open(),
          table -> EmbeddingProjection.of(table, packages));
    } catch (IOException e) {
      LibraryLearner.warn(e);
      return List.of();
    }
  }

  private List<SolverCommand> solvers() throws IOException, BadRequestException {
    Map<String, SolverCommand> solvers = new LinkedHashMap<>();
    for (String name : solverNames.isEmpty() ? List.of("combined") : solverNames) {
      SolverCommand solver = batch.measuredSolver(name, seconds);
      if (solvers.put(solver.name(), solver) != null) {
        throw new BadRequestException(
            "two solvers are called " + solver.name() + "; rename or drop one");
      }
    }
    return List.copyOf(solvers.values());
  }

  private List<ResultsFile> earlierRuns(Suite suite) throws IOException, BadRequestException {
    Map<String, ResultsFile> runs = new LinkedHashMap<>();
    for (Path folder : compared) {
      ResultsFile run = ResultsFile.earlier(folder, suite, seconds);
      if (Files.isSameFile(folder, out)) {
        throw new BadRequestException(
            "this run would overwrite " + folder + "; give another --out");
      } else if (runs.put(run.label(), run) != null) {
        throw new BadRequestException(
            "two runs to compare have the name of " + folder + "; rename one");
      }
    }
    return List.copyOf(runs.values());
  }

  private Suite suite(BenchLibraries benchLibraries)
      throws IOException, InterruptedException, BadRequestException {
    List<Theorem> theorems = new ArrayList<>();
    int size = sample == null ? Integer.MAX_VALUE : sample;
    if (suiteFile != null) {
      theorems.addAll(Suite.read(suiteFile).theorems());
    } else if (chosen.names.isEmpty()) {
      theorems.addAll(
          Suite.sample(benchLibraries.select(chosen.names), benchLibraries, size, seed));
    }
    for (String name : chosen.names) {
      theorems.addAll(
          some(
              Suite.sample(benchLibraries.select(List.of(name)), benchLibraries, size, seed),
              " in " + name));
    }
    return Suite.of(some(theorems, ""));
  }

  private static List<Theorem> some(List<Theorem> theorems, String where)
      throws BadRequestException {
    if (theorems.isEmpty()) {
      throw new BadRequestException(
          "there is no theorem to prove"
              + where
              + "; the libraries must be compiled and have their sources, or be built with --project");
    }
    return theorems;
  }
}
