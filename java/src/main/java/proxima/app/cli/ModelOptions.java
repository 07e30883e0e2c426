package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import proxima.neural.graph2tac.Graph2TacFile;
import proxima.neural.model.ModelFile;
import proxima.neural.model.ModelKind;

/** Which model a command uses, and where. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "FILE.pt",
      description = "Instead of the shipped model. A model is code: use only one that you trust.")
  @Nullable Path path;

  @Mixin DeviceOption device = new DeviceOption();

  private @Nullable Graph2TacFile file;

  /**
   * Returns whether the user has asked for a model or a GPU, and so must hear if it cannot be had.
   */
  boolean isChosen() {
    return path != null || device.name.startsWith("cuda");
  }

  Graph2TacFile file() throws IOException {
    if (file == null) {
      file = Graph2TacFile.open(path == null ? Graph2TacFile.shipped() : path);
    }
    return file;
  }

  /** Returns the model of this kind that the solvers will use, if there is one. */
  Optional<ModelFile> fileIfAny(ModelKind kind) throws IOException {
    if (path == null && !Files.exists(kind.shipped())) {
      return Optional.empty();
    }
    return Optional.of(ModelFile.open(path == null ? kind.shipped() : path))
        .filter(it -> it.manifest().kind() == kind);
  }
}
