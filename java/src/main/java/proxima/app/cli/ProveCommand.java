package proxima.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.Workspace;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectFinder;
import proxima.app.prove.Patch;
import proxima.app.prove.ProjectProver;
import proxima.app.prove.ProofReport;
import proxima.app.prove.Selection;
import proxima.coq.graph.Hashing;
import proxima.coq.toolchain.Coqc;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

@Command(
    name = "prove",
    sortOptions = false,
    description = {
      "Fill a project's admitted proofs, and print the diff.",
      "Asks dune or coq_makefile how it is built, unless -R or -Q is given. Builds outside the project,"
          + " and resumes if it is interrupted. Exits with 3 if a proof stays admitted."
    })
final class ProveCommand implements Callable<Integer> {
  private static final int SOME_STAY_ADMITTED = 3;

  @Parameters(
      paramLabel = "DIR|FILE.v",
      description = "A folder of the project (default: here), or the only files to fill.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Fill only the theorem of this name.")
  @Nullable String only;

  @Option(
      names = "--json",
      description = "Print a JSON object for each proof, instead of the diff.")
  boolean printsJson;

  @Option(names = "--write", description = "Also apply the diff.")
  boolean writes;

  @Option(
      names = "--partial",
      description = "Also fill in partial proofs, with an admit for each case that stays open.")
  boolean writesPartial;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "For each goal (default: ${DEFAULT-VALUE}).")
  int seconds = 30;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "As in Set Proxima Solver, or NAME=TACTIC (default: ${DEFAULT-VALUE}).")
  String solverName = "combined";

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Build there instead of in the cache.")
  @Nullable Path work;

  @Mixin LibraryOptions options = new LibraryOptions();
  @Mixin BatchOptions batch = new BatchOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    SolverCommand solver = batch.solver(solverName, seconds);
    Selection selection = selection();
    Path home;
    ProjectProver.Result result;
    try (Coqc coqc = new Coqc()) {
      Build.Tools tools = options.tools(coqc);
      ProjectFinder finder = options.finder(tools);
      ProjectFinder.Place place =
          selection.files().isEmpty()
              ? finder.around(paths.isEmpty() ? Path.of("") : paths.get(0))
              : finder.around(selection.files());
      String name = Long.toHexString(Hashing.of(place.root().toString()));
      try (Workspace workspace = work == null ? Workspace.inCache(name) : new Workspace(work)) {
        Project project = finder.read(place, workspace.build("asking"));
        home = project.home();
        result =
            new ProjectProver(
                    project,
                    selection,
                    workspace,
                    tools,
                    solver,
                    seconds,
                    writesPartial,
                    batch.state())
                .run(batch.runner(tools, false));
      }
    }
    return conclude(result, home);
  }

  private Selection selection() throws BadRequestException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      if (path.toString().endsWith(".v") && !Files.isDirectory(path)) {
        if (!Files.isRegularFile(path)) {
          throw new BadRequestException("there is no file " + path + "; check its path");
        }
        files.add(path.toAbsolutePath().normalize());
      } else if (paths.size() > 1) {
        throw new BadRequestException(
            path + " is not a .v file; give one folder, or only .v files");
      }
    }
    if (only != null && only.isBlank()) {
      throw new BadRequestException("--only needs the name of a theorem");
    }
    return new Selection(files.stream().distinct().toList(), only == null ? "" : only);
  }

  private int conclude(ProjectProver.Result result, Path home) throws IOException {
    List<ProofReport> reports = result.reports();
    long proved = reports.stream().filter(it -> it.outcome() == ProofReport.Outcome.PROVED).count();
    reports.forEach(report -> Terminal.say(report.text()));
    Terminal.say("Proved %d of %d admitted proofs.".formatted(proved, reports.size()));
    for (ProofReport report : printsJson ? reports : List.<ProofReport>of()) {
      System.out.write((report.json() + "\n").getBytes(StandardCharsets.UTF_8));
    }
    boolean isSound = result.isSound();
    for (Patch patch : result.patches()) {
      Path edited = result.outdated().get(patch.file());
      if (edited == null) {
        System.out.write(printsJson ? new byte[0] : patch.diff(home));
        isSound &= !writes || apply(patch);
      } else {
        Terminal.say(
            "proxima prove: %s was edited meanwhile, so %s is left alone; run the command again"
                .formatted(home.relativize(edited), home.relativize(patch.file())));
        isSound = false;
      }
    }
    System.out.flush();
    if (!writes && result.patches().size() > result.outdated().size()) {
      Terminal.say(
          "No file was changed. Run this again with --write, which does not search again.");
    }
    return !isSound
        ? ExitCode.SOFTWARE
        : proved < reports.size() ? SOME_STAY_ADMITTED : ExitCode.OK;
  }

  private static boolean apply(Patch patch) {
    try {
      patch.apply();
      return true;
    } catch (IOException e) {
      Terminal.say("proxima prove: " + e.getMessage());
      return false;
    }
  }
}
