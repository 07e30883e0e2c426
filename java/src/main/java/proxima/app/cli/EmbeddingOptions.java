package proxima.app.cli;

import java.io.IOException;
import java.util.Arrays;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.neural.graph2tac.EmbeddingSource;
import proxima.neural.torch.ComputeDevice;
import proxima.support.BadRequestException;

/** Which embeddings a command computes, and where. */
final class EmbeddingOptions {
  @Mixin ModelOptions network = new ModelOptions();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Whose embeddings: graph2tac (default), graph2tac-recalc or graph2tac-frozen.")
  String solver = EmbeddingSource.UPDATE.solver();

  boolean isChosen() {
    return network.isChosen() || !solver.equals(EmbeddingSource.UPDATE.solver());
  }

  /** Refuses at once what would otherwise fail after long work. */
  void check() throws IOException, BadRequestException {
    embeddingSource();
    ComputeDevice.checkName(network.device.name);
    if (isChosen()) {
      network.file();
      network.device.open();
    }
  }

  EmbeddingSource embeddingSource() throws BadRequestException {
    String names =
        String.join(
            ", ", Arrays.stream(EmbeddingSource.values()).map(EmbeddingSource::solver).toList());
    return EmbeddingSource.ofSolver(solver)
        .orElseThrow(() -> new BadRequestException("--solver must be one of " + names));
  }
}
