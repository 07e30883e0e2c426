package proxima.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import proxima.app.batch.Workspace;
import proxima.app.bench.suite.BenchLibraries;
import proxima.app.learn.LibraryLearner;
import proxima.app.project.Build;
import proxima.app.project.ProjectFinder;
import proxima.coq.toolchain.Coqc;
import proxima.coq.toolchain.Installation;
import proxima.knowledge.learn.Replayer;
import proxima.knowledge.library.LoadPath;
import proxima.knowledge.library.Mapping;
import proxima.support.BadRequestException;

/** Where compiled libraries are, and how Coq is run on them. */
final class LibraryOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec = CommandSpec.create();

  @Option(
      names = "-R",
      arity = "2",
      paramLabel = "DIR NAME",
      hideParamSyntax = true,
      description = "A folder and its logical name, as for coqc. Repeatable.")
  List<String> recursive = new ArrayList<>();

  @Option(
      names = "-Q",
      arity = "2",
      paramLabel = "DIR NAME",
      hideParamSyntax = true,
      description = "Likewise, for a folder that is compiled with -Q.")
  List<String> qualified = new ArrayList<>();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many files to work on at once (default: the cores, ${DEFAULT-VALUE}).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Skip a file that takes longer (default: ${DEFAULT-VALUE}).")
  int timeoutSeconds = 1800;

  @Option(
      names = "--coq-flag",
      paramLabel = "FLAG",
      description = "One more argument for coqc, as in --coq-flag=-impredicative-set. Repeatable.")
  List<String> coqFlags = new ArrayList<>();

  /** What a command needs to replay the sources of libraries. */
  record ReplayTools(Coqc coqc, LoadPath loadPath, Replayer replayer, int jobs)
      implements AutoCloseable {
    LibraryLearner learner() {
      return new LibraryLearner(replayer, loadPath, jobs);
    }

    @Override
    public void close() {
      coqc.close();
    }
  }

  ReplayTools open() throws IOException, InterruptedException, BadRequestException {
    Build.Tools tools = tools(new Coqc());
    LoadPath loadPath = tools.loadPath(mappings());
    Replayer replayer =
        new Replayer(tools.coqc(), tools.environment(), loadPath, coqFlags, tools.limit());
    return new ReplayTools(tools.coqc(), loadPath, replayer, jobs);
  }

  Build.Tools tools(Coqc coqc) throws IOException, InterruptedException {
    if (jobs < 1 || timeoutSeconds < 1) {
      throw new ParameterException(spec.commandLine(), "--jobs and --timeout must be at least 1");
    }
    Map<String, String> searchPaths = Installation.running().searchPaths(System.getenv());
    return new Build.Tools(
        coqc, coqc.libraryFolder(), searchPaths, Duration.ofSeconds(timeoutSeconds), jobs);
  }

  /** Returns the installed libraries, or builds a project in the workspace if one is given. */
  BenchLibraries libraries(
      @Nullable Path project, Workspace workspace, Build.Tools tools, boolean learns)
      throws IOException, InterruptedException, BadRequestException {
    if (project == null) {
      return installed(tools);
    }
    ProjectFinder finder = finder(tools);
    return BenchLibraries.of(
        finder.read(finder.around(project), workspace.build("asking")), workspace, tools, learns);
  }

  BenchLibraries installed(Build.Tools tools) throws IOException, BadRequestException {
    return BenchLibraries.installed(mappings(), coqFlags, tools);
  }

  ProjectFinder finder(Build.Tools tools) {
    return new ProjectFinder(mappings(), coqFlags, tools);
  }

  /**
   * Returns the folders of both options in the order given, since that decides between equal names.
   */
  List<Mapping> mappings() {
    Iterator<String> recursiveWords = recursive.iterator();
    Iterator<String> qualifiedWords = qualified.iterator();
    List<Mapping> mappings = new ArrayList<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.longestName().equals("-R")) {
        mappings.add(mapping(Mapping.Kind.RECURSIVE, recursiveWords));
      } else if (option.longestName().equals("-Q")) {
        mappings.add(mapping(Mapping.Kind.QUALIFIED, qualifiedWords));
      }
    }
    return mappings;
  }

  private static Mapping mapping(Mapping.Kind kind, Iterator<String> words) {
    return new Mapping(kind, Path.of(words.next()).toAbsolutePath().normalize(), words.next());
  }
}
