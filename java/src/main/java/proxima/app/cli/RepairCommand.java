package proxima.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.app.repair.ProjectRepairer;
import proxima.engine.solver.SolverNames;
import proxima.support.BadRequestException;

@Command(
    name = "repair",
    sortOptions = false,
    description = {
      "Mend the proofs that no longer compile, and print the diff.",
      "Reads and builds a project as prove does. Exits with 3 if a proof is not mended."
    })
final class RepairCommand implements Callable<Integer> {
  @Option(
      names = {"--admit", "--partial"},
      description = "Keep what works of a proof that is not mended, and admit its gaps.")
  boolean admits;

  @Option(names = "--inline", description = "Put its script in place of each synth.")
  boolean inlines;

  @Option(
      names = "--sentence-timeout",
      paramLabel = "SECONDS",
      description = "A sentence that takes longer counts as broken (default: ${DEFAULT-VALUE}).")
  int sentenceSeconds = 60;

  @Mixin ProjectOptions options = new ProjectOptions();

  @Override
  public Integer call() throws IOException, InterruptedException, BadRequestException {
    if (sentenceSeconds < 1) {
      throw new BadRequestException("--sentence-timeout must be at least 1");
    } else if (!SolverNames.names().contains(options.solverName)) {
      throw new BadRequestException(
          "repair needs one of Proxima's own solvers: " + String.join(", ", SolverNames.names()));
    }
    return options.run(
        request -> new ProjectRepairer(request, admits, inlines, sentenceSeconds).run());
  }
}
