package proxima.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The libraries whose finished proofs a command searches in. */
final class ChosenLibraries {
  @Parameters(
      paramLabel = "NAME",
      description =
          "A compiled library or a prefix. Without any: the folders of -R, -Q or --project.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--project",
      paramLabel = "DIR",
      description = "Build this project first, outside it.")
  @Nullable Path project;
}
