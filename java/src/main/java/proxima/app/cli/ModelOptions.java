package proxima.app.cli;

import proxima.neural.graph2tac.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which model a command uses, and where. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "FILE.pt",
      description = "Instead of the shipped model. A model is code: use only one that you trust.")
  @Nullable Path path;

  @Mixin DeviceOption device = new DeviceOption();

  private @Nullable ModelFile file;

  /** Whether the user has asked for a model or a GPU, and so must hear if it cannot be had. */
  boolean isChosen() {
    return path != null || device.name.startsWith("cuda");
  }

  ModelFile file() throws IOException {
    if (file == null) {
      file = ModelFile.open(path == null ? ModelFile.shipped() : path);
    }
    return file;
  }

  Optional<ModelFile> fileIfAny() throws IOException {
    return path == null && !Files.exists(ModelFile.shipped())
        ? Optional.empty()
        : Optional.of(file());
  }
}
