package proxima.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.app.prove.ProjectProver;
import proxima.support.BadRequestException;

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
