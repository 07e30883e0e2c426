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
  @Option(
      names = "--partial",
      description = "Also fill in partial proofs, with an admit for each case that stays open.")
  boolean writesPartial;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    return options.run(request -> new ProjectProver(request, writesPartial).run());
  }
}
