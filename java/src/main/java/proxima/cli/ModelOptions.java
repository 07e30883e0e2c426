package proxima.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import proxima.learn.BadRequestException;
import proxima.network.ModelFile;
import proxima.network.Refresh;
import proxima.torch.Processor;

/** Which embeddings a command computes, and where. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "FILE.pt",
      description = "Instead of the shipped model. A model is code: use only one that you trust.")
  @Nullable Path path;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Whose embeddings: graph2tac (default), graph2tac-recalc or graph2tac-frozen.")
  String solver = Refresh.UPDATE.solver();

  @Option(
      names = "--device",
      paramLabel = "NAME",
      description = "auto (default), cpu, cuda or cuda:N.")
  String device = "auto";

  boolean isChosen() {
    return path != null || !solver.equals(Refresh.UPDATE.solver()) || device.startsWith("cuda");
  }

  /** Refuses at once what would otherwise fail after long work. */
  void check() throws IOException, BadRequestException {
    refresh();
    Processor.checkName(device);
    if (isChosen()) {
      file();
      Processor.named(device);
    }
  }

  ModelFile file() throws IOException {
    return ModelFile.open(path == null ? ModelFile.shipped() : path);
  }

  Refresh refresh() throws BadRequestException {
    String names = String.join(", ", Arrays.stream(Refresh.values()).map(Refresh::solver).toList());
    return Refresh.ofSolver(solver)
        .orElseThrow(() -> new BadRequestException("--solver must be one of " + names));
  }
}
