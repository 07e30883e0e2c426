package proxima.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.batch.Solver;
import proxima.batch.Workspace;
import proxima.learn.BadRequestException;
import proxima.network.ModelFile;
import proxima.project.Build;
import proxima.project.ProjectFinder;
import proxima.report.Atlas;
import proxima.report.Page;
import proxima.report.Summary;
import proxima.suite.Contest;
import proxima.suite.Results;
import proxima.suite.Suite;
import proxima.suite.Theorem;
import proxima.toolchain.Coqc;

@Command(
    name = "bench",
    sortOptions = false,
    description = {
      "Prove a package's theorems again where they stand, and write a report.",
      "The same command resumes, and one with more solvers runs only those."
    })
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description =
          "A compiled library or a prefix. Without any: the folders of -R, -Q or --project.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "Build this project first, outside it.")
  @Nullable Path project;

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
    if (suiteFile != null ? sample != null || !names.isEmpty() : sample != null && sample < 1) {
      throw new BadRequestException("give either --suite, or names with a --sample of at least 1");
    }
    List<Solver> solvers = solvers();
    Optional<ModelFile> model = batch.network.fileIfAny();
    Results results = Results.own(out, seconds);
    List<Results> runs = new ArrayList<>(List.of(results));
    List<Atlas.Point> atlas;
    try (Coqc coqc = new Coqc();
        Workspace workspace = new Workspace(out)) {
      Build.Tools tools = options.tools(coqc);
      Venue venue = venue(workspace, tools);
      Suite suite = suite(venue);
      runs.addAll(earlierRuns(suite));
      venue.check(solvers);
      var rules =
          new Contest.Rules(
              solvers, seconds, options.timeoutSeconds, batch.state() + skipsLearning);
      Contest contest = new Contest(suite, venue, rules);
      suite.write(out.resolve("suite.tsv"));
      boolean learns = !skipsLearning && solvers.stream().anyMatch(Solver::isOurs);
      atlas = learns ? venue.learn(suite, solvers, model, batch.network.device.name) : List.of();
      contest.run(batch.crew(tools, true), workspace.journals());
      contest.write(
          workspace.journals(),
          results.file(),
          model.map(it -> it.manifest().libraries()).orElse(null));
    }
    Summary summary = Summary.read(runs);
    Page.write(out.resolve("report.html"), summary, atlas, runs);
    System.out.println(summary.text() + "Report: " + out.resolve("report.html"));
    return ExitCode.OK;
  }

  private Venue venue(Workspace workspace, Build.Tools tools)
      throws IOException, InterruptedException, BadRequestException {
    if (project == null) {
      return Venue.installed(options, tools);
    }
    ProjectFinder finder = options.finder(tools);
    return Venue.of(
        finder.read(finder.around(project), workspace.build("asking")),
        workspace,
        tools,
        !skipsLearning);
  }

  private List<Solver> solvers() throws IOException, BadRequestException {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    for (String name : solverNames.isEmpty() ? List.of("combined") : solverNames) {
      Solver solver = batch.solver(name, seconds);
      if (solvers.put(solver.name(), solver) != null) {
        throw new BadRequestException(
            "two solvers are called " + solver.name() + "; rename or drop one");
      }
    }
    return List.copyOf(solvers.values());
  }

  private List<Results> earlierRuns(Suite suite) throws IOException, BadRequestException {
    Map<String, Results> runs = new LinkedHashMap<>();
    for (Path folder : compared) {
      Results run = Results.earlier(folder, suite, seconds);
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

  private Suite suite(Venue venue) throws IOException, InterruptedException, BadRequestException {
    List<Theorem> theorems = new ArrayList<>();
    int size = sample == null ? Integer.MAX_VALUE : sample;
    if (suiteFile != null) {
      theorems.addAll(Suite.read(suiteFile).theorems());
    } else if (names.isEmpty()) {
      theorems.addAll(Suite.sample(venue.select(names), venue, size, seed));
    }
    for (String name : names) {
      theorems.addAll(
          some(Suite.sample(venue.select(List.of(name)), venue, size, seed), " in " + name));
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
