package proxima.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import proxima.batch.Solver;
import proxima.batch.Workspace;
import proxima.graph.Hashing;
import proxima.learn.BadRequestException;
import proxima.project.Build;
import proxima.project.Project;
import proxima.prove.Filler;
import proxima.prove.Patch;
import proxima.store.Places;
import proxima.toolchain.Coqc;
import proxima.toolchain.Terminal;

@Command(
    name = "prove",
    sortOptions = false,
    description = {
      "Fill a project's admitted proofs, and print the diff.",
      "Reads dune's coq.theory or _CoqProject, unless -R or -Q is given. Builds outside the project,"
          + " and resumes if it is interrupted. Exits with 3 if a proof stays admitted."
    })
final class ProveCommand implements Callable<Integer> {
  private static final int SOME_STAY_ADMITTED = 3;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "The project (default: here).")
  Path folder = Path.of("");

  @Option(names = "--write", description = "Also apply the diff.")
  boolean writes;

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
    Solver solver = batch.solver(solverName, seconds);
    Project project = options.project(folder);
    String name = Long.toHexString(Hashing.of(project.root().toString()));
    Filler.Result result;
    try (Coqc coqc = new Coqc()) {
      Build.Tools tools = options.tools(coqc);
      try (Workspace workspace =
          new Workspace(work == null ? Places.cache("projects").resolve(name) : work)) {
        result =
            new Filler(project, workspace, tools, solver, seconds, batch.state())
                .run(batch.crew(tools, false));
      }
    }
    boolean isSound = result.isSound();
    for (Patch patch : result.patches()) {
      System.out.write(patch.diff(project.root()));
      System.out.flush();
      isSound &= !writes || apply(patch);
    }
    if (!writes && !result.patches().isEmpty()) {
      Terminal.say(
          "No file was changed. Run this again with --write, which does not search again.");
    }
    return !isSound
        ? ExitCode.SOFTWARE
        : result.stillAdmitted() > 0 ? SOME_STAY_ADMITTED : ExitCode.OK;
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
