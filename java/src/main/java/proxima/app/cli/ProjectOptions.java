package proxima.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import proxima.app.batch.SolverCommand;
import proxima.app.batch.Workspace;
import proxima.app.project.Build;
import proxima.app.project.Project;
import proxima.app.project.ProjectFinder;
import proxima.app.prove.Findings;
import proxima.app.prove.Patch;
import proxima.app.prove.ProofReport;
import proxima.app.prove.Request;
import proxima.app.prove.Selection;
import proxima.coq.graph.Hashing;
import proxima.coq.toolchain.Coqc;
import proxima.support.BadRequestException;
import proxima.support.Terminal;

/** What {@code prove} and {@code repair} share: their options, and how they print and write. */
final class ProjectOptions {
  private static final int SOME_ARE_LEFT = 3;
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_']*(\\.[\\p{L}_][\\p{L}\\p{N}_']*)*");

  interface Job {
    Findings run(Request request) throws IOException, InterruptedException, BadRequestException;
  }

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "DIR|FILE.v",
      description = "A folder of the project (default: here), or the only files to change.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Take only the theorem of this name.")
  @Nullable String only;

  @Option(
      names = "--json",
      description = "Print a JSON object for each proof, instead of the diff.")
  boolean printsJson;

  @Option(names = "--write", description = "Also apply the diff.")
  boolean writes;

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "For each goal or broken proof (default: ${DEFAULT-VALUE}).")
  int seconds = 30;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "As in Set Proxima Solver, or NAME=TACTIC (default: ${DEFAULT-VALUE}).")
  String solverName = "combined";

  @Option(
      names = "--using",
      paramLabel = "LEMMA",
      split = ",",
      description = "A lemma to try first, as in synth using. Repeatable.")
  List<String> lemmas = new ArrayList<>();

  @Option(
      names = "--work",
      paramLabel = "DIR",
      description = "Build there instead of in the cache.")
  @Nullable Path work;

  @Mixin LibraryOptions options = new LibraryOptions();
  @Mixin BatchOptions batch = new BatchOptions();

  /** Returns the exit status. */
  int run(Job job) throws IOException, InterruptedException, BadRequestException {
    seconds = batch.seconds(seconds);
    SolverCommand solver = batch.solver(solverName, seconds);
    if (!lemmas.isEmpty()
        && !(solver.isOurs() && lemmas.stream().allMatch(NAME.asMatchPredicate()))) {
      throw new BadRequestException(
          "--using needs the name of a lemma, and one of Proxima's own solvers");
    }
    Selection selection = selection();
    Path home;
    Findings findings;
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
        findings =
            job.run(
                new Request(
                    project,
                    selection,
                    workspace,
                    tools,
                    solver,
                    seconds,
                    lemmas,
                    batch.state(),
                    batch.runner(tools, false)));
      }
    }
    return conclude(findings, home);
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

  private int conclude(Findings result, Path home) throws IOException {
    List<ProofReport> reports = result.reports();
    reports.forEach(report -> Terminal.say(report.text()));
    result.summary().forEach(Terminal::say);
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
            "%s: %s was edited meanwhile, so %s is left alone; run the command again"
                .formatted(
                    spec.qualifiedName(), home.relativize(edited), home.relativize(patch.file())));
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
        : reports.stream().allMatch(ProofReport::isDone) ? ExitCode.OK : SOME_ARE_LEFT;
  }

  private boolean apply(Patch patch) {
    try {
      patch.apply();
      return true;
    } catch (IOException e) {
      Terminal.say(spec.qualifiedName() + ": " + e.getMessage());
      return false;
    }
  }
}
